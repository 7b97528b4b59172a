package dev.oxhugo.site;

import dev.oxhugo.hugo.PageFacts;
import org.jspecify.annotations.Nullable;

/** What a post's front matter will say, without rendering the post. Safe for many threads. */
public interface FrontMatterPreview {
  /** The one that the project's maker shared with it. */
  static FrontMatterPreview of(Project project) {
    return project.shared(
        FrontMatterPreview.class,
        unused -> {
          throw new IllegalStateException("the project was given no preview");
        });
  }

  /** From its options. It expands the post only if a date holds a macro. */
  PageFacts beforeExpansion(Post post);

  /** With the title, and what included files set. Null if a logbook may give the date. */
  @Nullable PageFacts afterExpansion(Post post);
}

package dev.oxhugo.site;

import dev.oxhugo.hugo.ContentFile;
import dev.oxhugo.hugo.PageFacts;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A post's page as the model of Hugo sees it. All but {@link #facts} throw if it has no place. */
public final class PostPage implements ContentFile {
  private final Post post;

  /** Without a lock, since two posts may ask about each other. */
  private volatile @Nullable PageFacts facts;

  PostPage(Post post) {
    this.post = post;
  }

  public Post post() {
    return post;
  }

  @Override
  public Path path() {
    return post.pageFile();
  }

  @Override
  public Path assumedRoot() {
    return post.path().contentFolder();
  }

  @Override
  public PageFacts facts() {
    PageFacts known = facts;
    if (known == null) {
      try {
        known = FrontMatterPreview.of(post.project()).beforeExpansion(post);
      } catch (ProblemException reportedByItsExport) {
        known = PageFacts.of(new ConfigValue.Table());
      }
      facts = known;
    }
    return known;
  }

  @Override
  public @Nullable PageFacts fullFacts() {
    try {
      return FrontMatterPreview.of(post.project()).afterExpansion(post);
    } catch (ProblemException reportedByItsExport) {
      return facts();
    }
  }
}

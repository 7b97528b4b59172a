package dev.oxhugo.site.link;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;

/** Tells which of a multilingual site's languages a page belongs to. */
public final class Languages {
  private Languages() {}

  /** As Hugo's configuration names it; "" if that has no languages. */
  static String of(Post post) {
    PagePath path = post.path();
    HugoConfig config = path.site().config();
    Problems problems = post.project().problems();
    if (!config.isMultilingual(problems)) {
      return "";
    }
    String suffix = config.languageSuffix(path.name(), problems);
    return suffix.isEmpty() ? config.languageOf(path.contentFolder(), problems) : suffix;
  }

  /** The language that a link must name to reach a post from another, or "" if they share one. */
  public static String between(Post from, Post to) {
    String language = of(to);
    return language.isEmpty() || language.equals(of(from)) ? "" : language;
  }

  /**
   * Current Hugo gives a shared bundle's files to the default language, and drops them if that has
   * no page there.
   */
  public static boolean publishesBundleFiles(Post post) {
    HugoConfig config = post.path().site().config();
    Problems problems = post.project().problems();
    String suffix = config.languageSuffix(post.path().name(), problems);
    if (suffix.isEmpty() || config.languageContentDir(suffix, problems).isPresent()) {
      return true;
    }
    return LinkIndexes.pagesAround(post).hasTranslation(post, config.defaultLanguage(problems));
  }
}

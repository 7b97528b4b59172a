package dev.oxhugo.site.link;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;

/** Tells which of a multilingual site's languages a page belongs to. */
public final class Languages {
  private Languages() {}

  /** The language that a link must name to reach a post from another, or "" if they share one. */
  public static String between(Post from, Post to) {
    HugoSite hugo = SitePages.around(from).hugo();
    String language = hugo.languageOf(to.page());
    return language.equals(hugo.languageOf(from.page())) ? "" : language;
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
    return SitePages.around(post)
        .hugo()
        .references()
        .hasTranslation(post.page(), config.defaultLanguage(problems));
  }
}

package dev.oxhugo.site;

import dev.oxhugo.expand.Options;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.typography.Labels;
import org.jspecify.annotations.Nullable;

/** Under {@code match-languages}, makes a post's Org language and its page's language one. */
final class PostLanguages {
  private PostLanguages() {}

  /** The options of a post with the language that its name ends in, which is what Hugo goes by. */
  static Options inLanguageOf(String name, Post post, Options options) {
    HugoConfig hugo = hugoConfig(post, options.settings());
    String suffix = hugo == null ? "" : hugo.languageSuffix(name, post.project().problems());
    return suffix.isEmpty()
            || Labels.primary(tag(options.settings())).equals(Labels.primary(suffix))
        ? options
        : options.withLanguage(new Assignment("LANGUAGE", suffix, post.position()));
  }

  /** A name with the suffix that puts its page in the post's language, if it needs one. */
  static String suffixed(String name, Post post, Settings settings) {
    HugoConfig hugo = settings.isSet(ExportOptions.LANGUAGE) ? hugoConfig(post, settings) : null;
    Problems problems = post.project().problems();
    if (hugo == null || !hugo.languageSuffix(name, problems).isEmpty()) {
      return name;
    }
    String tag = tag(settings);
    String language = hugo.hasLanguage(tag, problems) ? tag : Labels.primary(tag);
    boolean needed =
        hugo.hasLanguage(language, problems)
            && !language.equals(hugo.defaultLanguage(problems))
            && hugo.languageContentDir(tag, problems).isEmpty();
    return needed ? name + "." + language : name;
  }

  private static @Nullable HugoConfig hugoConfig(Post post, Settings settings) {
    Site site =
        settings.get(SiteSettings.MATCH_LANGUAGES)
            ? post.project().siteFor(post.file(), settings)
            : null;
    return site == null ? null : site.config();
  }

  private static String tag(Settings settings) {
    return Labels.tag(settings.get(ExportOptions.LANGUAGE));
  }
}

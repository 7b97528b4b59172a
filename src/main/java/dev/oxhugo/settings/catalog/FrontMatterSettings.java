package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.ChoiceType;
import dev.oxhugo.settings.type.CollectionTypes;
import dev.oxhugo.settings.type.ScalarTypes;
import dev.oxhugo.settings.type.WordsTableType;
import java.util.List;
import java.util.Map;

/** Settings for the front matter of pages. */
public final class FrontMatterSettings {
  /** The language of front matter. */
  public enum Format {
    TOML,
    YAML
  }

  /** A rewriting of Org tags, each of which also has a setting that switches it off. */
  public enum TagStep {
    SPACES,
    HYPHENS
  }

  /** Where an automatic lastmod comes from. */
  public enum LastmodSource {
    NOW,
    GIT
  }

  public static final Setting<Format> FORMAT =
      Setting.of(
              "front-matter-format",
              new ChoiceType<>(Format.values(), "toml", "yaml"),
              Format.TOML,
              "The language of the front matter.")
          .withVariable("org-hugo-front-matter-format")
          .withKeyword("HUGO_FRONT_MATTER_FORMAT")
          .inherited();

  public static final Setting<String> AUTHOR =
      Setting.of(
              "author",
              new ScalarTypes.LinesType(),
              "",
              "The authors, separated by commas or line ends.")
          .withVariable("user-full-name")
          .withKeyword("AUTHOR", Setting.Repeat.JOINED)
          .inherited();

  public static final Setting<Boolean> AUTHOR_AS_STRING =
      Setting.flag("author-as-string", false, "Write `author` as one string, not as a list.");

  public static final Setting<String> EMAIL =
      Setting.text("email", "", "The author's address, for the `email` macro.")
          .withVariable("user-mail-address")
          .withKeyword("EMAIL", Setting.Repeat.LAST);

  public static final Setting<String> CREATOR =
      Setting.text("creator", "oxhugo", "The `creator` entry, written when `with-creator` is on.")
          .withVariable("org-hugo-export-creator-string")
          .withKeyword("CREATOR");

  public static final Setting<String> DATE_FORMAT =
      Setting.text(
              "date-format",
              "%Y-%m-%dT%T%z",
              "The form of dates, as for Emacs's `format-time-string`.")
          .withVariable("org-hugo-date-format")
          .withKeyword("HUGO_DATE_FORMAT")
          .inherited();

  public static final Setting<Boolean> AUTO_SET_LASTMOD =
      Setting.flag(
              "auto-set-lastmod",
              false,
              "Set `lastmod` to the time of the export that changes the page.")
          .withVariable("org-hugo-auto-set-lastmod")
          .withKeyword("HUGO_AUTO_SET_LASTMOD")
          .inherited();

  public static final Setting<Long> SUPPRESS_LASTMOD_PERIOD =
      Setting.of(
              "suppress-lastmod-period",
              ScalarTypes.SECONDS,
              0L,
              "Write no automatic `lastmod` this soon after the post's date.")
          .withVariable("org-hugo-suppress-lastmod-period");

  public static final Setting<LastmodSource> LASTMOD_FROM =
      Setting.of(
          "lastmod-from",
          new ChoiceType<>(LastmodSource.values(), "now false", "git"),
          LastmodSource.NOW,
          "With `git`, `lastmod` is the time of the post's last commit.");

  public static final Setting<Boolean> ALLOW_SPACES_IN_TAGS =
      Setting.flag("allow-spaces-in-tags", true, "Turn `__` in Org tags into a space.")
          .withVariable("org-hugo-allow-spaces-in-tags")
          .withKeyword("HUGO_ALLOW_SPACES_IN_TAGS")
          .inherited();

  public static final Setting<Boolean> PREFER_HYPHEN_IN_TAGS =
      Setting.flag(
              "prefer-hyphen-in-tags", true, "Turn `_` in Org tags into `-`, and `___` into `_`.")
          .withVariable("org-hugo-prefer-hyphen-in-tags")
          .withKeyword("HUGO_PREFER_HYPHEN_IN_TAGS")
          .inherited();

  public static final Setting<List<TagStep>> TAG_PROCESSING_FUNCTIONS =
      Setting.of(
              "tag-processing-functions",
              new CollectionTypes.ChoicesType<>(
                  TagStep.values(),
                  "spaces org-hugo--tag-processing-fn-replace-with-spaces-maybe",
                  "hyphens org-hugo--tag-processing-fn-replace-with-hyphens-maybe"),
              List.of(TagStep.SPACES, TagStep.HYPHENS),
              "Which of those two rewritings run, in order.")
          .withVariable("org-hugo-tag-processing-functions");

  public static final Setting<Boolean> WITH_LOCALE =
      Setting.flag("with-locale", false, "Write the `locale` entry.")
          .withKeyword("HUGO_WITH_LOCALE")
          .inherited();

  public static final Setting<String> LOCALE =
      Setting.text(
              "locale",
              "",
              "The post's locale, such as `zh_CN`; if empty, that of the environment.")
          .withKeyword("HUGO_LOCALE")
          .inherited();

  public static final Setting<Boolean> CUSTOM_PARAMS =
      Setting.flag("custom-params", false, "Put custom front matter under `params`.");

  public static final Setting<List<String>> HIDDEN_TAGS =
      Setting.of(
          "hidden-tags",
          CollectionTypes.WORDS,
          List.of(),
          "Tags that are kept off the page, such as `ATTACH`.");

  public static final Setting<Map<String, List<String>>> FRONT_MATTER_FROM =
      Setting.of(
          "front-matter-from",
          new WordsTableType(),
          Map.of(),
          "For each key of the front matter, the keywords or properties that can give it.");

  static final List<Setting<?>> ALL =
      List.of(
          FORMAT,
          AUTHOR,
          AUTHOR_AS_STRING,
          EMAIL,
          CREATOR,
          DATE_FORMAT,
          AUTO_SET_LASTMOD,
          SUPPRESS_LASTMOD_PERIOD,
          LASTMOD_FROM,
          ALLOW_SPACES_IN_TAGS,
          PREFER_HYPHEN_IN_TAGS,
          TAG_PROCESSING_FUNCTIONS,
          WITH_LOCALE,
          LOCALE,
          CUSTOM_PARAMS,
          HIDDEN_TAGS,
          FRONT_MATTER_FROM);

  private FrontMatterSettings() {}
}

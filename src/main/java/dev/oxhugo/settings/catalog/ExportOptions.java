package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.ChoiceType;
import dev.oxhugo.settings.type.CollectionTypes;
import dev.oxhugo.settings.type.NameFilter;
import dev.oxhugo.settings.type.ScalarTypes;
import dev.oxhugo.settings.type.SectionNumbers;
import dev.oxhugo.settings.type.TaskFilter;
import dev.oxhugo.settings.type.TocDepth;
import java.util.List;

/** Org's export options, with the defaults that ox-hugo gives them. */
public final class ExportOptions {
  /** What is exported of an archived subtree. */
  public enum ArchivedTrees {
    ALL,
    HEADING,
    NONE
  }

  /** What becomes of a link that leads nowhere. */
  public enum BrokenLinks {
    ERROR,
    IGNORE,
    MARK
  }

  /** Which sub- and superscripts count as such. */
  public enum SubSuperscripts {
    ALL,
    BRACED,
    NONE
  }

  /** Which timestamps are kept where they make up a paragraph. */
  public enum Timestamps {
    ALL,
    ACTIVE,
    INACTIVE,
    NONE
  }

  /** Where a heading's tags are shown. */
  public enum HeadingTags {
    ALL,
    NOT_IN_TOC,
    NONE
  }

  /** What becomes of LaTeX. */
  public enum Latex {
    MATHJAX,
    VERBATIM,
    PNG_IMAGES,
    SVG_IMAGES,
    NONE;

    public boolean isImages() {
      return this == PNG_IMAGES || this == SVG_IMAGES;
    }
  }

  public static final Setting<List<String>> IGNORE_TAGS =
      Setting.of(
          "ignore-tags",
          CollectionTypes.WORDS,
          List.of(),
          "A heading with one of these tags is dropped, and the text under it kept.");

  public static final Setting<List<String>> SELECT_TAGS =
      Setting.of(
              "select-tags",
              CollectionTypes.WORDS,
              List.of("export"),
              "If a subtree has one of these tags, only such subtrees are exported.")
          .withVariable("org-export-select-tags")
          .withKeyword("SELECT_TAGS", Setting.Repeat.JOINED);

  public static final Setting<List<String>> EXCLUDE_TAGS =
      Setting.of(
              "exclude-tags",
              CollectionTypes.WORDS,
              List.of("noexport"),
              "Subtrees with one of these tags are left out. Files add to those of oxhugo.toml.")
          .withVariable("org-export-exclude-tags")
          .withKeyword("EXCLUDE_TAGS", Setting.Repeat.JOINED)
          .protective();

  public static final Setting<String> LANGUAGE =
      Setting.text("language", "en", "The language of labels such as \"Table of Contents\".")
          .withVariable("org-export-default-language")
          .withKeyword("LANGUAGE", Setting.Repeat.LAST)
          .inherited();

  public static final Setting<Integer> HEADLINE_LEVELS =
      Setting.of(
              "headline-levels",
              new ScalarTypes.CountType(ScalarTypes.CountType.LARGEST),
              3,
              "Deeper headings become list items.")
          .withVariable("org-export-headline-levels")
          .withOption("H");

  public static final Setting<TocDepth> WITH_TOC =
      Setting.of("with-toc", new TocDepth.Type(), TocDepth.NONE, "Start with a table of contents.")
          .withVariable("org-hugo-export-with-toc")
          .withOption("toc");

  public static final Setting<SectionNumbers> WITH_SECTION_NUMBERS =
      Setting.of(
              "with-section-numbers",
              new SectionNumbers.Type(),
              SectionNumbers.NONE,
              "Number the headings.")
          .withVariable("org-hugo-export-with-section-numbers")
          .withOption("num");

  public static final Setting<BrokenLinks> BROKEN_LINKS =
      Setting.of(
              "broken-links",
              new ChoiceType<>(BrokenLinks.values(), "false error", "true ignore", "mark"),
              BrokenLinks.ERROR,
              "Whether a broken link fails its post (false), is dropped (true) or is marked.")
          .withVariable("org-export-with-broken-links")
          .withOption("broken-links");

  public static final Setting<Boolean> PRESERVE_BREAKS =
      Setting.flag("preserve-breaks", false, "Make each line end within a paragraph a line break.")
          .withVariable("org-export-preserve-breaks")
          .withOption("\\n");

  public static final Setting<Boolean> WITH_SMART_QUOTES =
      Setting.flag("with-smart-quotes", false, "Write typographic quotes.").withOption("'");

  public static final Setting<Boolean> WITH_SPECIAL_STRINGS =
      Setting.flag("with-special-strings", false, "Convert `--`, `---`, `...` and `\\-`.")
          .withOption("-");

  public static final Setting<SubSuperscripts> WITH_SUB_SUPERSCRIPTS =
      Setting.of(
              "with-sub-superscripts",
              new ChoiceType<>(SubSuperscripts.values(), "true", "{}", "false"),
              SubSuperscripts.BRACED,
              "Read `a_b` and `a^b` as scripts; with `{}`, only `a_{b}` and `a^{b}`.")
          .withOption("^");

  public static final Setting<Boolean> WITH_EMPHASIZE =
      Setting.flag("with-emphasize", true, "Read emphasis markers as markup.")
          .withVariable("org-export-with-emphasize")
          .withOption("*");

  public static final Setting<Boolean> WITH_ENTITIES =
      Setting.flag("with-entities", true, "Convert entities such as `\\alpha`.")
          .withVariable("org-export-with-entities")
          .withOption("e");

  public static final Setting<Boolean> WITH_FIXED_WIDTH =
      Setting.flag("with-fixed-width", true, "Export fixed-width lines.")
          .withVariable("org-export-with-fixed-width")
          .withOption(":");

  public static final Setting<Boolean> WITH_FOOTNOTES =
      Setting.flag("with-footnotes", true, "Export footnotes.")
          .withVariable("org-export-with-footnotes")
          .withOption("f");

  public static final Setting<Boolean> WITH_TABLES =
      Setting.flag("with-tables", true, "Export tables.")
          .withVariable("org-export-with-tables")
          .withOption("|");

  public static final Setting<Latex> WITH_LATEX =
      Setting.of(
              "with-latex",
              new ChoiceType<>(
                  Latex.values(),
                  "true mathjax",
                  "verbatim",
                  "dvipng imagemagick",
                  "dvisvgm",
                  "false"),
              Latex.MATHJAX,
              "Export LaTeX fragments and environments.")
          .withVariable("org-export-with-latex")
          .withOption("tex");

  public static final Setting<Timestamps> WITH_TIMESTAMPS =
      Setting.of(
              "with-timestamps",
              new ChoiceType<>(Timestamps.values(), "true", "active", "inactive", "false"),
              Timestamps.ALL,
              "Export timestamps that make up a paragraph.")
          .withVariable("org-export-with-timestamps")
          .withOption("<");

  public static final Setting<ArchivedTrees> WITH_ARCHIVED_TREES =
      Setting.of(
              "with-archived-trees",
              new ChoiceType<>(ArchivedTrees.values(), "true", "headline", "false"),
              ArchivedTrees.HEADING,
              "Export archived subtrees, or only their headings.")
          .withVariable("org-export-with-archived-trees")
          .withOption("arch");

  public static final Setting<NameFilter> WITH_DRAWERS =
      Setting.of(
              "with-drawers",
              new NameFilter.Type(),
              new NameFilter(true, List.of("LOGBOOK")),
              "The drawers to export.")
          .withVariable("org-export-with-drawers")
          .withOption("d");

  public static final Setting<NameFilter> WITH_PROPERTIES =
      Setting.of(
              "with-properties",
              new NameFilter.Type(),
              NameFilter.NONE,
              "The properties of headings to export.")
          .withVariable("org-export-with-properties")
          .withOption("prop");

  public static final Setting<TaskFilter> WITH_TASKS =
      Setting.of(
              "with-tasks",
              new TaskFilter.Type(),
              TaskFilter.ALL,
              "The headings with a TODO keyword to export.")
          .withVariable("org-export-with-tasks")
          .withOption("tasks");

  public static final Setting<Boolean> WITH_INLINETASKS =
      Setting.flag("with-inlinetasks", true, "Export inline tasks.")
          .withVariable("org-export-with-inlinetasks")
          .withOption("inline");

  public static final Setting<Boolean> WITH_TODO_KEYWORDS =
      Setting.flag("with-todo-keywords", true, "Show TODO keywords in headings.")
          .withVariable("org-export-with-todo-keywords")
          .withOption("todo");

  public static final Setting<Boolean> WITH_PRIORITY =
      Setting.flag("with-priority", false, "Show priorities in headings.")
          .withVariable("org-export-with-priority")
          .withOption("pri");

  public static final Setting<HeadingTags> WITH_TAGS =
      Setting.of(
              "with-tags",
              new ChoiceType<>(HeadingTags.values(), "true", "not-in-toc", "false"),
              HeadingTags.ALL,
              "Show tags in headings.")
          .withVariable("org-export-with-tags")
          .withOption("tags");

  public static final Setting<Boolean> WITH_STATISTICS_COOKIES =
      Setting.flag("with-statistics-cookies", true, "Export cookies such as `[1/3]`.")
          .withVariable("org-export-with-statistics-cookies")
          .withOption("stat");

  public static final Setting<Boolean> WITH_PLANNING =
      Setting.flag("with-planning", false, "Export SCHEDULED, DEADLINE and CLOSED lines.")
          .withVariable("org-export-with-planning")
          .withOption("p");

  public static final Setting<Boolean> WITH_CLOCKS =
      Setting.flag("with-clocks", false, "Export CLOCK lines.")
          .withVariable("org-export-with-clocks")
          .withOption("c");

  public static final Setting<Boolean> WITH_TITLE =
      Setting.flag("with-title", true, "Write `title` in the front matter.")
          .withVariable("org-export-with-title")
          .withOption("title");

  public static final Setting<Boolean> WITH_AUTHOR =
      Setting.flag("with-author", true, "Write `author` in the front matter.")
          .withVariable("org-export-with-author")
          .withOption("author");

  public static final Setting<Boolean> WITH_DATE =
      Setting.flag("with-date", true, "Accepted, but as in ox-hugo it changes nothing.")
          .withVariable("org-export-with-date")
          .withOption("date");

  public static final Setting<Boolean> WITH_CREATOR =
      Setting.flag("with-creator", false, "Write `creator` in the front matter.")
          .withVariable("org-export-with-creator")
          .withOption("creator");

  public static final Setting<Boolean> WITH_EMAIL =
      Setting.flag("with-email", false, "Accepted, but as in ox-hugo it changes nothing.")
          .withVariable("org-export-with-email")
          .withOption("email");

  public static final Setting<Boolean> TIME_STAMP_FILE =
      Setting.flag("time-stamp-file", true, "Accepted, but as in ox-hugo it changes nothing.")
          .withVariable("org-export-time-stamp-file")
          .withOption("timestamp");

  static final List<Setting<?>> ALL =
      List.of(
          SELECT_TAGS,
          EXCLUDE_TAGS,
          IGNORE_TAGS,
          LANGUAGE,
          HEADLINE_LEVELS,
          WITH_TOC,
          WITH_SECTION_NUMBERS,
          BROKEN_LINKS,
          PRESERVE_BREAKS,
          WITH_SMART_QUOTES,
          WITH_SPECIAL_STRINGS,
          WITH_SUB_SUPERSCRIPTS,
          WITH_EMPHASIZE,
          WITH_ENTITIES,
          WITH_FIXED_WIDTH,
          WITH_FOOTNOTES,
          WITH_TABLES,
          WITH_LATEX,
          WITH_TIMESTAMPS,
          WITH_ARCHIVED_TREES,
          WITH_DRAWERS,
          WITH_PROPERTIES,
          WITH_TASKS,
          WITH_INLINETASKS,
          WITH_TODO_KEYWORDS,
          WITH_PRIORITY,
          WITH_TAGS,
          WITH_STATISTICS_COOKIES,
          WITH_PLANNING,
          WITH_CLOCKS,
          WITH_TITLE,
          WITH_AUTHOR,
          WITH_DATE,
          WITH_CREATOR,
          WITH_EMAIL,
          TIME_STAMP_FILE);

  private ExportOptions() {}
}

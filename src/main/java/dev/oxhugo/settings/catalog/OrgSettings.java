package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.CollectionTypes;
import dev.oxhugo.settings.type.NameFilter;
import dev.oxhugo.settings.type.OrgVariableTypes;
import dev.oxhugo.settings.type.ScalarTypes;
import dev.oxhugo.settings.type.TagHierarchy;
import java.util.List;
import java.util.Map;

/** Org's own variables that change how a file is read or expanded. */
public final class OrgSettings {
  public static final Setting<List<String>> TODO_KEYWORDS =
      Setting.of(
              "todo-keywords",
              new OrgVariableTypes.TodoSequences(),
              List.of("TODO | DONE"),
              "Sequences, each as after `#+todo:`, for files that have no such line.")
          .withVariable("org-todo-keywords");

  public static final Setting<Boolean> DISPLAY_CUSTOM_TIMES =
      Setting.flag(
              "display-custom-times",
              false,
              "Show timestamps in the formats below, as `#+startup: customtime` does.")
          .withVariable("org-display-custom-times");

  public static final Setting<List<String>> TIME_STAMP_CUSTOM_FORMATS =
      Setting.of(
              "time-stamp-custom-formats",
              new OrgVariableTypes.FormatPair(),
              List.of("%m/%d/%y %a", "%m/%d/%y %a %H:%M"),
              "The formats for a timestamp without a time, and with one.")
          .withVariable("org-time-stamp-custom-formats");

  public static final Setting<TagHierarchy> TAG_ALIST =
      Setting.of(
              "tag-alist",
              new OrgVariableTypes.TagAlist(),
              new TagHierarchy(""),
              "Tag groups, as after `#+tags:`, for files that have no such line.")
          .withVariable("org-tag-alist");

  public static final Setting<Map<String, String>> LINK_ABBREV_ALIST =
      Setting.of(
              "link-abbrev-alist",
              CollectionTypes.TEXT_TABLE,
              Map.of(),
              "Link abbreviations, each as `#+link:` would define it.")
          .withVariable("org-link-abbrev-alist");

  public static final Setting<Map<String, String>> MACROS =
      Setting.of(
              "macros",
              CollectionTypes.TEXT_TABLE,
              Map.of(),
              "Macros for every file; they override a file's own.")
          .withVariable("org-export-global-macros");

  public static final Setting<String> LOG_INTO_DRAWER =
      Setting.of(
              "log-into-drawer",
              new ScalarTypes.TextType("LOGBOOK"),
              "",
              "The drawer that holds state changes and notes; true means `LOGBOOK`.")
          .withVariable("org-log-into-drawer");

  public static final Setting<NameFilter> USE_PROPERTY_INHERITANCE =
      Setting.of(
              "use-property-inheritance",
              new NameFilter.Type(),
              NameFilter.NONE,
              "Properties that headings inherit, besides ox-hugo's own.")
          .withVariable("org-use-property-inheritance");

  public static final Setting<Boolean> SRC_PRESERVE_INDENTATION =
      Setting.flag(
              "src-preserve-indentation",
              false,
              "Keep the common indentation of source and example blocks.")
          .withVariable("org-src-preserve-indentation");

  public static final Setting<Boolean> LIST_ALLOW_ALPHABETICAL =
      Setting.flag("list-allow-alphabetical", false, "Read `a.` and `A)` as list bullets.")
          .withVariable("org-list-allow-alphabetical");

  public static final Setting<Boolean> ODD_LEVELS_ONLY =
      Setting.flag(
              "odd-levels-only",
              false,
              "Count 1, 3 and 5 stars as levels 1, 2 and 3, like `#+startup: odd`.")
          .withVariable("org-odd-levels-only");

  public static final Setting<Integer> INLINETASK_MIN_LEVEL =
      Setting.of(
              "inlinetask-min-level",
              ScalarTypes.COUNT,
              0,
              "Headings this deep are inline tasks; 0 for none, 15 as with `org-inlinetask`.")
          .withVariable("org-inlinetask-min-level");

  public static final Setting<String> ATTACH_ID_DIR =
      Setting.text(
              "attach-id-dir", "data/", "The folder of attachments, from the Org file's folder.")
          .withVariable("org-attach-id-dir");

  public static final Setting<String> FOOTNOTE_SECTION =
      Setting.text(
              "footnote-section",
              "Footnotes",
              "The heading that holds footnotes and is not exported.")
          .withVariable("org-footnote-section");

  public static final Setting<Boolean> USE_BABEL =
      Setting.flag(
              "use-babel",
              true,
              "Honour `:exports` and noweb references; if false, blocks and results stay as written.")
          .withVariable("org-export-use-babel");

  public static final Setting<Boolean> ALLOW_BIND_KEYWORDS =
      Setting.flag("allow-bind-keywords", true, "Read settings from `#+bind:` lines.")
          .withVariable("org-export-allow-bind-keywords");

  static final List<Setting<?>> ALL =
      List.of(
          TODO_KEYWORDS,
          TAG_ALIST,
          DISPLAY_CUSTOM_TIMES,
          TIME_STAMP_CUSTOM_FORMATS,
          LINK_ABBREV_ALIST,
          MACROS,
          LOG_INTO_DRAWER,
          USE_PROPERTY_INHERITANCE,
          SRC_PRESERVE_INDENTATION,
          LIST_ALLOW_ALPHABETICAL,
          ODD_LEVELS_ONLY,
          INLINETASK_MIN_LEVEL,
          ATTACH_ID_DIR,
          FOOTNOTE_SECTION,
          USE_BABEL,
          ALLOW_BIND_KEYWORDS);

  private OrgSettings() {}
}

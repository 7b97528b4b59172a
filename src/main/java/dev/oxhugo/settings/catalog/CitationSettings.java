package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.CollectionTypes;
import dev.oxhugo.settings.type.OrgVariableTypes;
import dev.oxhugo.settings.type.ScalarTypes;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Settings for citations and bibliographies. */
public final class CitationSettings {
  public static final Setting<String> CITE_EXPORT =
      Setting.of(
              "cite-export-processors",
              new OrgVariableTypes.CiteProcessor(),
              "basic",
              "The processor and its styles, as after `#+cite_export:`.")
          .withVariable("org-cite-export-processors")
          .withKeyword("CITE_EXPORT");

  public static final Setting<List<Path>> GLOBAL_BIBLIOGRAPHY =
      Setting.of(
              "cite-global-bibliography",
              CollectionTypes.PATHS,
              List.of(),
              "Bibliography files for every post.")
          .withVariable("org-cite-global-bibliography");

  public static final Setting<Optional<Path>> CSL_STYLES_DIR =
      Setting.of(
              "cite-csl-styles-dir",
              ScalarTypes.PATH,
              Optional.empty(),
              "A folder to look for CSL styles in.")
          .withVariable("org-cite-csl-styles-dir");

  public static final Setting<String> CSL_LOCALE =
      Setting.text(
              "cite-csl-locale",
              "",
              "The language of a CSL style's terms, such as `de-AT`; `auto` follows the post's.")
          .withKeyword("CSL-LOCALE");

  public static final Setting<Optional<Path>> CSL_LOCALES_DIR =
      Setting.of(
              "cite-csl-locales-dir",
              ScalarTypes.PATH,
              Optional.empty(),
              "A folder to look for CSL locales in. With one, terms follow the post's language.")
          .withVariable("org-cite-csl-locales-dir");

  public static final Setting<Boolean> CSL_LINK_CITES =
      Setting.flag("cite-csl-link-cites", true, "Link a CSL citation to its printed entry.")
          .withVariable("org-cite-csl-link-cites");

  public static final Setting<String> BIBLIOGRAPHY_SECTION_HEADING =
      Setting.of(
              "bibliography-section-heading",
              new OrgVariableTypes.BibliographyHeading(),
              "References",
              "The heading above a printed bibliography; empty for none.")
          .withVariable("org-hugo-citations-plist");

  public static final Setting<Boolean> PANDOC_CITATIONS =
      Setting.flag("pandoc-citations", false, "Have Pandoc format `[@key]` citations.")
          .withKeyword("HUGO_PANDOC_CITATIONS")
          .inherited();

  public static final Setting<String> PANDOC_REFERENCES_HEADING =
      Setting.text(
              "pandoc-cite-references-heading",
              "References {#references}",
              "The heading above Pandoc's references.")
          .withVariable("org-hugo-pandoc-cite-references-heading");

  static final List<Setting<?>> ALL =
      List.of(
          CITE_EXPORT,
          GLOBAL_BIBLIOGRAPHY,
          CSL_STYLES_DIR,
          CSL_LOCALE,
          CSL_LOCALES_DIR,
          CSL_LINK_CITES,
          BIBLIOGRAPHY_SECTION_HEADING,
          PANDOC_CITATIONS,
          PANDOC_REFERENCES_HEADING);

  private CitationSettings() {}
}

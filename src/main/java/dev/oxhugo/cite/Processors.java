package dev.oxhugo.cite;

import dev.oxhugo.cite.bib.CitableWorks;
import dev.oxhugo.cite.bib.CitationInputs;
import dev.oxhugo.cite.csl.CslFormatter;
import dev.oxhugo.cite.csl.CslLocales;
import dev.oxhugo.cite.csl.Engines;
import dev.oxhugo.cite.csl.StyleFiles;
import dev.oxhugo.expand.Options;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.CitationSettings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Sets up the processor that a post asks for. */
final class Processors {
  /** These write LaTeX, which is of no use in a page. */
  private static final Set<String> FOR_LATEX = Set.of("biblatex", "bibtex", "natbib");

  private final Post post;
  private final Options options;
  private final Settings settings;
  private final CitationInputs inputs;
  private final Supplier<Engines> engines;
  private final Problems problems;

  Processors(
      Post post,
      Options options,
      CitationInputs inputs,
      Supplier<Engines> engines,
      Problems problems) {
    this.post = post;
    this.options = options;
    this.settings = options.settings();
    this.inputs = inputs;
    this.engines = engines;
    this.problems = problems;
  }

  /** With {@code orgRef}, the post is formatted as org-ref would unless it names a processor. */
  Processor choose(CitationCollector survey, CitableWorks catalog, boolean orgRef) {
    CiteExportKeyword declaration =
        CiteExportKeyword.parse(settings.get(CitationSettings.CITE_EXPORT));
    Location declared = options.whereSet("CITE_EXPORT", post.position());
    Assignment refStyle = options.first("CSL-STYLE");
    boolean likeOrgRef =
        orgRef && (refStyle != null || !settings.isSet(CitationSettings.CITE_EXPORT));
    if (likeOrgRef) {
      declaration =
          new CiteExportKeyword(
              "csl", refStyle == null ? "" : Strings.unquote(refStyle.value()), "");
      declared = options.whereSet("CSL-STYLE", post.position());
    }
    String name = declaration.processor();
    if (name.equals("csl")) {
      String wanted = declaration.bibliographyStyle();
      StyleFiles.Found style =
          new StyleFiles(inputs, settings)
              .find(wanted.isEmpty() ? StyleFiles.DEFAULT : wanted, declared);
      CslFormatter formatter = new CslFormatter(engines.get(), style, locale(style), !likeOrgRef);
      return new CslProcessor(
          survey, catalog, declaration, formatter, settings.get(CitationSettings.CSL_LINK_CITES));
    }
    if (!name.isEmpty() && !name.equals("basic")) {
      problems.warning(
          ProblemKind.CITATION_STYLE,
          declared,
          (FOR_LATEX.contains(name)
                  ? "`" + name + "` writes LaTeX"
                  : "there is no citation processor `" + name + "`")
              + ", so `basic` was used; name `basic` or `csl`");
      declaration = new CiteExportKeyword("basic", "", declaration.citationStyle());
    }
    return new BasicProcessor(survey, catalog, declaration);
  }

  /** Org has only English terms until it is given a folder of locales. */
  private FileSource locale(StyleFiles.Found style) {
    Optional<Path> folder = settings.get(CitationSettings.CSL_LOCALES_DIR);
    String language = settings.get(CitationSettings.CSL_LOCALE);
    if (language.isEmpty() || language.equals("auto")) {
      boolean follows = folder.isPresent() || language.equals("auto");
      String fallback = follows ? settings.get(ExportOptions.LANGUAGE) : "en";
      language = style.locale().isEmpty() ? fallback : style.locale();
    }
    Location wantedAt =
        options.whereSet(
            options.first("CSL-LOCALE") != null ? "CSL-LOCALE" : "LANGUAGE", post.position());
    FileSource found = CslLocales.find(language, folder, inputs, wantedAt);
    if (found == null) {
      problems.warning(
          ProblemKind.CITATION_STYLE,
          wantedAt,
          "there is no CSL locale for `"
              + language
              + "`, so English was used; put one in cite-csl-locales-dir");
    }
    return found != null
        ? found
        : Objects.requireNonNull(CslLocales.find("en", folder, inputs, wantedAt));
  }
}

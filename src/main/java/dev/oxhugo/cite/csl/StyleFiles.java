package dev.oxhugo.cite.csl;

import dev.oxhugo.cite.bib.CitationInputs;
import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.CitationSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Finds CSL styles among the user's files and those that come with oxhugo. Fetches nothing. */
public final class StyleFiles {
  public static final String DEFAULT = "chicago-author-date";

  private final CitationInputs inputs;
  private final Optional<Path> stylesFolder;

  public StyleFiles(CitationInputs inputs, Settings settings) {
    this.inputs = inputs;
    this.stylesFolder = settings.get(CitationSettings.CSL_STYLES_DIR);
  }

  /**
   * A style that can stand alone.
   *
   * @param locale the language that the style asks for, or ""
   */
  public record Found(FileSource source, String locale) {}

  /** The named style, or the parent of a dependent one. Throws a {@code ProblemException}. */
  public Found find(String name, Location writtenAt) {
    FileSource style = read(name, writtenAt);
    Element root = Xml.parse(style);
    String parent = parentOf(root);
    if (parent == null) {
      return new Found(style, root.getAttribute("default-locale"));
    }
    Location link = style.locate(style.text().indexOf("independent-parent"));
    FileSource independent = read(parent, link);
    Element rules = Xml.parse(independent);
    if (parentOf(rules) != null) {
      throw new ProblemException(
          ProblemKind.CITATION_STYLE,
          link,
          "the parent of this style is itself a dependent style; name an independent one");
    }
    return new Found(
        independent,
        (root.hasAttribute("default-locale") ? root : rules).getAttribute("default-locale"));
  }

  private FileSource read(String given, Location writtenAt) {
    String name = given.contains("://") ? FileNames.lastPart(given) : given;
    String withExtension = name.endsWith(".csl") ? name : name + ".csl";
    for (String candidate : List.of(withExtension, name)) {
      Path file = inputs.find(candidate, writtenAt);
      if (file == null && stylesFolder.isPresent()) {
        file = inputs.findIn(stylesFolder.get(), candidate);
      }
      if (file != null) {
        return inputs.text(file, writtenAt);
      }
    }
    // People name a style by its place on their own machine, so only the last part counts here.
    String own = FileNames.lastPart(withExtension);
    String bundled = BundledFiles.find(Xml.class, "styles/" + own);
    if (bundled == null) {
      throw new ProblemException(
          ProblemKind.CITATION_STYLE,
          writtenAt,
          "there is no CSL style `"
              + given
              + "`, and oxhugo fetches nothing; save it as "
              + own
              + " beside this file or in cite-csl-styles-dir");
    }
    return new FileSource(Path.of(own), bundled);
  }

  private static @Nullable String parentOf(Element style) {
    for (Element link : Xml.descendants(style, "link")) {
      if (link.getAttribute("rel").equals("independent-parent")) {
        return link.getAttribute("href");
      }
    }
    return null;
  }
}

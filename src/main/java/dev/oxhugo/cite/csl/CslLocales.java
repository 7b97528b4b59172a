package dev.oxhugo.cite.csl;

import dev.oxhugo.cite.bib.CitationInputs;
import dev.oxhugo.cite.csl.citeproc.CompiledLocale;
import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the terms and date formats of a language. */
public final class CslLocales {
  private CslLocales() {}

  /**
   * The locale for a language such as {@code de} or {@code pt_BR}, from the folder if that has it,
   * else from those that come with oxhugo. Null if there is none.
   */
  public static @Nullable FileSource find(
      String language, Optional<Path> folder, CitationInputs inputs, Location wantedAt) {
    List<String> parts = Strings.split(language.replace('_', '-'), '-');
    String root = Strings.lower(parts.get(0));
    for (String tag :
        List.of(
            parts.size() > 1 ? root + "-" + Strings.upper(parts.get(1)) : root,
            CompiledLocale.primaryDialect(root),
            root + "-" + Strings.upper(root),
            Map.of("sr", "sr-RS", "no", "nb-NO").getOrDefault(root, root))) {
      String name = "locales-" + FileNames.lastPart(tag) + ".xml";
      Path file = folder.isEmpty() ? null : inputs.findIn(folder.get(), name);
      if (file != null) {
        return inputs.text(file, wantedAt);
      }
      // None comes with oxhugo for a language that has a primary dialect, and a vain search opens
      // every jar.
      boolean possible = CompiledLocale.primaryDialect(tag).equals(tag);
      String bundled = possible ? BundledFiles.find(Xml.class, "/" + name) : null;
      if (bundled != null) {
        return new FileSource(Path.of(name), bundled);
      }
    }
    return null;
  }
}

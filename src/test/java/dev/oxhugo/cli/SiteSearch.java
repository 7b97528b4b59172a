package dev.oxhugo.cli;

import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Searches what an export leaves to be committed and published. */
final class SiteSearch {
  private SiteSearch() {}

  /** The pages, assets and manifest that have a word, in any letter case, in their path or text. */
  static List<String> find(Path site, String word) throws IOException {
    List<String> found = new ArrayList<>();
    for (String place : List.of("content", "static", "assets", ".oxhugo/manifest")) {
      if (Files.exists(site.resolve(place))) {
        try (Stream<Path> files = Files.walk(site.resolve(place))) {
          for (Path file : files.toList()) {
            String text =
                site.relativize(file)
                    + "\n"
                    + (Files.isRegularFile(file) ? Files.readString(file) : "");
            if (Strings.lower(text).contains(word)) {
              found.add(text);
            }
          }
        }
      }
    }
    return found;
  }
}

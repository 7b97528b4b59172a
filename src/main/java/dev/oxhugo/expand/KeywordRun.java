package dev.oxhugo.expand;

import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.settings.type.TagHierarchy;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keywords that follow one another in one file, with their indexes. All files that name a setup
 * file share its runs, so whatever grows with such a file is worked out here, once.
 */
public final class KeywordRun {
  final List<Assignment> lines;
  final Map<String, List<Assignment>> byName = new LinkedHashMap<>();

  /** The lines that give a setting its value. */
  final List<Assignment> settings = new ArrayList<>();

  /** The {@code EXPORT_} names that {@code #+property:} lines set, as written. */
  final Set<String> exportProperties = new LinkedHashSet<>();

  final Map<String, List<Assignment>> macros = new HashMap<>();
  final Map<String, List<Assignment>> properties = new HashMap<>();
  final Map<String, String> linkAbbreviations = new HashMap<>();
  final @Nullable TagHierarchy tags;

  public KeywordRun(List<Assignment> lines) {
    this.lines = lines;
    List<String> tagLines = new ArrayList<>();
    for (Assignment line : lines) {
      Groups.of(byName, line.name()).add(line);
      switch (line.name()) {
        case "MACRO" -> addBySubject(line, macros);
        case "PROPERTY" -> addProperty(line);
        case "LINK" -> addAbbreviation(line.value());
        case "TAGS" -> tagLines.add(line.value());
        default -> {
          if (Settings.keywords().contains(line.name())) {
            settings.add(line);
          }
        }
      }
    }
    tags = tagLines.isEmpty() ? null : new TagHierarchy(String.join(" ", tagLines));
  }

  public Assignment firstLine() {
    return lines.get(0);
  }

  private void addProperty(Assignment line) {
    addBySubject(line, properties);
    if (Strings.startsWithIgnoreCase(line.value(), 0, Options.PREFIX)) {
      exportProperties.add(Strings.words(line.value()).get(0));
    }
  }

  /** A line's subject is its first word, in lower case and without a {@code +}. */
  private static void addBySubject(Assignment line, Map<String, List<Assignment>> index) {
    if (!line.value().isEmpty()) {
      String word = Strings.lower(Strings.words(line.value()).get(0));
      Groups.of(index, word.endsWith("+") ? word.substring(0, word.length() - 1) : word).add(line);
    }
  }

  private void addAbbreviation(String line) {
    int nameEnd =
        line.startsWith("\"") ? line.indexOf('"', 1) + 1 : line.replace('\t', ' ').indexOf(' ');
    if (nameEnd > 0) {
      linkAbbreviations.put(
          Strings.unquote(line.substring(0, nameEnd)), Strings.trim(line.substring(nameEnd)));
    }
  }
}

package dev.oxhugo.expand;

import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.settings.type.TagHierarchy;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.LayeredMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keywords that configure a file, with those of its setup files in their place. */
public final class Keywords {
  private static final Set<String> BODY =
      Set.of(
          "BEGIN",
          "CALL",
          "CAPTION",
          "DOWNLOADED",
          "END",
          "HEADER",
          "HEADERS",
          "HTML",
          "HUGO",
          "INCLUDE",
          "LATEX",
          "MARKDOWN",
          "MD",
          "NAME",
          "PRINT_BIBLIOGRAPHY",
          "RESULTS",
          "TBLFM",
          "TOC",
          "TRANSCLUDE");

  private final List<KeywordRun> runs = new ArrayList<>();

  // Every post asks for these, and every post may add a line, so they are worked out once.
  private final Set<String> fileTags = new LinkedHashSet<>();
  private final Set<String> exportProperties = new LinkedHashSet<>();
  private final Map<String, Integer> startupPlaces = new HashMap<>();

  public Keywords(List<Assignment> inOrder) {
    this(List.of(), inOrder);
  }

  /** The keywords of some runs, which are shared and not copied, and after them some more. */
  public Keywords(List<KeywordRun> shared, List<Assignment> more) {
    runs.addAll(shared);
    if (!more.isEmpty()) {
      runs.add(new KeywordRun(more));
    }
    for (String tag : Strings.words(text("FILETAGS").replace(':', ' '))) {
      fileTags.remove(tag); // Of a repeated tag, the last place counts.
      fileTags.add(tag);
    }
    for (KeywordRun run : runs) {
      exportProperties.addAll(run.exportProperties);
    }
    int place = 0;
    for (String option : Strings.words(Strings.lower(text("STARTUP")))) {
      startupPlaces.put(option, place++);
    }
  }

  public Keywords followedBy(List<Assignment> more) {
    return new Keywords(runs, more);
  }

  /** Whether a key is about the file, rather than a part of its text. */
  public static boolean configures(String key) {
    return !BODY.contains(key) && !key.startsWith("ATTR_") && !key.startsWith("RESULTS[");
  }

  /** Copies the lines of every setup file, so it is not for the path of every note. */
  public List<Assignment> all() {
    return gathered(run -> run.lines);
  }

  public List<Assignment> all(String name) {
    List<Assignment> lines = new ArrayList<>();
    for (KeywordRun run : runs) {
      lines.addAll(run.byName.getOrDefault(name, List.of()));
    }
    return lines;
  }

  /** The names that occur, in the order of their first lines. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (KeywordRun run : runs) {
      names.addAll(run.byName.keySet());
    }
    return names;
  }

  /** The lines that give settings their values. */
  List<Assignment> settings() {
    return gathered(run -> run.settings);
  }

  /** The {@code #+macro:} lines for a name in lower case. */
  public List<Assignment> macro(String name) {
    return gathered(run -> run.macros.getOrDefault(name, List.of()));
  }

  public List<String> macroNames() {
    return gathered(run -> run.macros.keySet());
  }

  /** The {@code #+property:} lines for a key in lower case, with those that add to it. */
  List<Assignment> property(String key) {
    return gathered(run -> run.properties.getOrDefault(key, List.of()));
  }

  /** What {@code #+link:} lines define, over what the settings do. */
  public Map<String, String> linkAbbreviations(Map<String, String> configured) {
    List<Map<String, String>> layers = gathered(run -> List.of(run.linkAbbreviations));
    layers.add(0, configured);
    return new LayeredMap<>(layers);
  }

  private <T> List<T> gathered(Function<KeywordRun, Collection<T>> part) {
    List<T> all = new ArrayList<>();
    for (KeywordRun run : runs) {
      all.addAll(part.apply(run));
    }
    return all;
  }

  List<String> fileTags() {
    return List.copyOf(fileTags);
  }

  /** The {@code EXPORT_} names that {@code #+property:} lines set, as written. */
  Set<String> exportProperties() {
    return exportProperties;
  }

  /** None if no {@code #+tags:} line replaces the setting. */
  List<TagHierarchy> tagHierarchies() {
    return gathered(run -> run.tags == null ? List.of() : List.of(run.tags));
  }

  /** Which of two opposite {@code #+startup:} options comes last, or "" if neither is there. */
  public String lastStartup(String one, String other) {
    int lead = startupPlaces.getOrDefault(one, -1) - startupPlaces.getOrDefault(other, -1);
    if (lead == 0) {
      return "";
    }
    return lead > 0 ? one : other;
  }

  private String text(String name) {
    return String.join(" ", values(name));
  }

  public List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (Assignment keyword : all(name)) {
      values.add(keyword.value());
    }
    return values;
  }

  public @Nullable Assignment first(String name) {
    for (KeywordRun run : runs) {
      List<Assignment> named = run.byName.get(name);
      if (named != null) {
        return named.get(0);
      }
    }
    return null;
  }

  /** All values of a keyword as one, placed at the first. */
  public @Nullable Assignment joined(String name, String separator) {
    List<Assignment> named = all(name);
    return named.size() < 2
        ? first(name)
        : new Assignment(name, String.join(separator, values(name)), named.get(0).at());
  }
}

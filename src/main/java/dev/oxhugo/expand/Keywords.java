package dev.oxhugo.expand;

import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

  private final List<Assignment> inOrder;
  private final Map<String, Map<String, List<Assignment>>> subjects = new HashMap<>();
  private final Map<String, List<Assignment>> byName = new HashMap<>();

  // Every post asks for these, and every post may add a line, so they are worked out once.
  private final Set<String> fileTags = new LinkedHashSet<>();
  private final Set<String> exportProperties = new LinkedHashSet<>();
  private final Map<String, Integer> startupPlaces = new HashMap<>();
  private final @Nullable TagGroups tagGroups;

  public Keywords(List<Assignment> inOrder) {
    this.inOrder = inOrder;
    for (Assignment keyword : inOrder) {
      List<Assignment> named = byName.get(keyword.name());
      if (named == null) {
        named = new ArrayList<>(2);
        byName.put(keyword.name(), named);
      }
      named.add(keyword);
    }
    for (String tag : Strings.words(text("FILETAGS").replace(':', ' '))) {
      fileTags.remove(tag); // Of a repeated tag, the last place counts.
      fileTags.add(tag);
    }
    for (String line : values("PROPERTY")) {
      if (Strings.startsWithIgnoreCase(line, 0, Options.PREFIX)) {
        exportProperties.add(Strings.words(line).get(0));
      }
    }
    int place = 0;
    for (String option : Strings.words(Strings.lower(text("STARTUP")))) {
      startupPlaces.put(option, place++);
    }
    tagGroups = first("TAGS") == null ? null : TagGroups.parse(text("TAGS"));
  }

  /** Whether a key is about the file, rather than a part of its text. */
  public static boolean configures(String key) {
    return !BODY.contains(key) && !key.startsWith("ATTR_") && !key.startsWith("RESULTS[");
  }

  public List<Assignment> all() {
    return inOrder;
  }

  public List<Assignment> all(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /**
   * The lines of a keyword such as {@code #+macro:}, by their first word in lower case and without
   * a {@code +}.
   */
  public synchronized Map<String, List<Assignment>> bySubject(String name) {
    Map<String, List<Assignment>> index = subjects.get(name);
    if (index == null) {
      index = new HashMap<>();
      for (Assignment line : all(name)) {
        if (!line.value().isEmpty()) {
          String word = Strings.lower(Strings.words(line.value()).get(0));
          String subject = word.endsWith("+") ? word.substring(0, word.length() - 1) : word;
          index.putIfAbsent(subject, new ArrayList<>(1));
          Objects.requireNonNull(index.get(subject)).add(line);
        }
      }
      subjects.put(name, index);
    }
    return index;
  }

  List<String> fileTags() {
    return List.copyOf(fileTags);
  }

  /** The {@code EXPORT_} names that {@code #+property:} lines set, as written. */
  Set<String> exportProperties() {
    return exportProperties;
  }

  /** Null if no {@code #+tags:} line replaces the setting. */
  @Nullable TagGroups tagGroups() {
    return tagGroups;
  }

  /** Which of two opposite {@code #+startup:} options comes last, or "" if neither is there. */
  public String lastStartup(String one, String other) {
    int lead = startupPlaces.getOrDefault(one, -1) - startupPlaces.getOrDefault(other, -1);
    return lead > 0 ? one : lead < 0 ? other : "";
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
    List<Assignment> named = all(name);
    return named.isEmpty() ? null : named.get(0);
  }

  /** All values of a keyword as one, placed at the first. */
  public @Nullable Assignment joined(String name, String separator) {
    List<Assignment> named = all(name);
    return named.size() < 2
        ? first(name)
        : new Assignment(name, String.join(separator, values(name)), named.get(0).at());
  }
}

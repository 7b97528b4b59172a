package dev.oxhugo.cite.bib;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A name in a BibTeX list. Each part is LaTeX, or "".
 *
 * @param dropsParticle whether a citation leaves the particle out, as "van" before "Beethoven"
 */
public record BibtexName(
    String given, String particle, String family, String suffix, boolean dropsParticle) {
  /** The last name of a list that leaves out the rest. */
  public static final String OTHERS = "others";

  /**
   * Reads names of the forms "Given von Family", "von Family, Jr, Given" and BibLaTeX's
   * "family=Family, given=Given, prefix=von".
   */
  public static List<BibtexName> listIn(String field) {
    List<BibtexName> names = new ArrayList<>();
    List<List<String>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (String word : words(field + " and")) {
      if (word.equals(",")) {
        parts.add(new ArrayList<>());
      } else if (!word.equalsIgnoreCase("and")) {
        parts.get(parts.size() - 1).add(word);
      } else {
        if (!parts.get(0).isEmpty()) {
          Map<String, String> labelled = labelled(parts);
          names.add(
              labelled.containsKey("family") || labelled.containsKey("given")
                  ? extended(labelled)
                  : classic(parts));
        }
        parts = new ArrayList<>(List.of(new ArrayList<>()));
      }
    }
    return names;
  }

  /** The field as it stands, unless it has names in the extended form, which no reader wants. */
  public static String readable(String field) {
    if (!field.contains("=") || !(field.contains("family") || field.contains("given"))) {
      return field;
    }
    List<String> names = new ArrayList<>();
    for (BibtexName name : listIn(field)) {
      List<String> parts =
          new ArrayList<>(
              List.of(Strings.trim(name.particle + " " + name.family), name.suffix, name.given));
      parts.removeAll(List.of(""));
      names.add(String.join(", ", parts));
    }
    return String.join(" and ", names);
  }

  public boolean isOthers() {
    return family.equals(OTHERS) && given.isEmpty() && particle.isEmpty();
  }

  private static Map<String, String> labelled(List<List<String>> parts) {
    Map<String, String> values = new HashMap<>();
    for (List<String> words : parts) {
      String part = Strings.unquote(join(words));
      int equals = part.indexOf('=');
      if (equals > 0) {
        String value = Strings.trim(part.substring(equals + 1));
        boolean braced = value.startsWith("{") && value.indexOf('}') == value.length() - 1;
        values.put(
            Strings.lower(Strings.trim(part.substring(0, equals))),
            braced ? value.substring(1, value.length() - 1) : value);
      }
    }
    return values;
  }

  private static BibtexName extended(Map<String, String> parts) {
    String given = parts.getOrDefault("given", parts.getOrDefault("given-i", ""));
    String family = parts.get("family");
    return new BibtexName(
        family == null ? "" : given,
        parts.getOrDefault("prefix", ""),
        family == null ? given : family,
        parts.getOrDefault("suffix", ""),
        "false".equalsIgnoreCase(parts.get("useprefix")));
  }

  private static BibtexName classic(List<List<String>> parts) {
    List<String> words = parts.get(0);
    int last = words.size() - 1;
    int particle = 0;
    while (parts.size() == 1 && particle < last && !isParticle(words.get(particle))) {
      particle++;
    }
    int family = particle;
    while (family < last && isParticle(words.get(family))) {
      family++;
    }
    return new BibtexName(
        join(parts.size() == 1 ? words.subList(0, particle) : parts.get(parts.size() - 1)),
        join(words.subList(particle, family)),
        join(words.subList(family, words.size())),
        parts.size() > 2 ? join(parts.get(1)) : "",
        false);
  }

  private static boolean isParticle(String word) {
    String plain = Latex.toPlainText(word);
    return !word.startsWith("{") && !plain.isEmpty() && Character.isLowerCase(plain.charAt(0));
  }

  private static String join(List<String> words) {
    return String.join(" ", words);
  }

  /** The words and commas outside braces. */
  private static List<String> words(String field) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    for (int start = 0, at = 0; at <= field.length(); at++) {
      char c = at < field.length() ? field.charAt(at) : ' ';
      depth = Math.max(0, depth + Chars.nesting(c, "{", "}"));
      if (depth == 0 && at == start && c == '"' && field.indexOf('=', at) > 0) {
        // A part of an extended name is quoted if it holds a comma.
        at = Math.max(at, field.indexOf('"', at + 1));
      }
      boolean tie = c == '\u00a0' || (c == '~' && !field.startsWith("\\", at - 1));
      if (depth == 0 && (c == ' ' || c == ',' || tie)) {
        if (at > start) {
          words.add(field.substring(start, at));
        }
        if (c == ',') {
          words.add(",");
        }
        start = at + 1;
      }
    }
    return words;
  }
}

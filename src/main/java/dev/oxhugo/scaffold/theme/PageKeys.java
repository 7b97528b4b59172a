package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys of a page's front matter that templates read, as far as their text shows. */
final class PageKeys {
  /** One place that reads a key: the template, and what stands between its braces. */
  record Use(Template template, String action) {}

  private static final Pattern ACTION = Pattern.compile("(?s)\\{\\{-?\\s*(.*?)-?\\}\\}");
  private static final Pattern READ =
      Pattern.compile(
          "(?<![sS]ite|Language)\\.Params?\\s+[\"`]([\\w.-]+)[\"`]"
              + "|(?<![sS]ite|Language)\\.Params\\.([\\w.]+)"
              + "|(\\$\\w+)\\.([\\w.]+)");
  private static final Pattern ASSIGNED = Pattern.compile("(?:with |if )?(\\$\\w+)\\s*:?=");
  private static final Pattern PART_OF_IMAGE =
      Pattern.compile("(?<![\\w$)])\\.(image|src|url|path|filename)\\b");
  private static final int REACH_OF_WITH = 300;

  private final Map<String, List<Use>> uses = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();

  PageKeys(List<Template> templates) {
    for (Template template : templates) {
      if (template.shortcode().isEmpty()) {
        read(template);
      }
    }
  }

  /** The keys that match and have none below them, those that are read most often first. */
  List<String> matching(String pattern) {
    Pattern wanted = Pattern.compile(pattern);
    List<String> matching = uses.keySet().stream().filter(wanted.asMatchPredicate()).toList();
    return matching.stream()
        .filter(key -> matching.stream().noneMatch(other -> other.startsWith(key + ".")))
        .sorted(Comparator.comparingInt(key -> -usesOf(key).size()))
        .map(key -> spellings.getOrDefault(key, key))
        .toList();
  }

  List<Use> usesOf(String key) {
    return uses.getOrDefault(Strings.lower(key), List.of());
  }

  private void read(Template template) {
    String text = template.text();
    // Themes keep a page's parameters, merged with the site's, in a variable of this name.
    Map<String, String> variables = new HashMap<>(Map.of("$params", ""));
    Matcher action = ACTION.matcher(text);
    while (action.find()) {
      String code = action.group(1);
      List<String> keys = code.startsWith("/*") ? List.of() : keysIn(code, variables);
      keys.forEach(key -> add(key, new Use(template, code)));
      Matcher assigned = ASSIGNED.matcher(code);
      if (keys.isEmpty()) {
        continue;
      }
      if (assigned.lookingAt()) {
        variables.putIfAbsent(assigned.group(1), keys.get(0) + ".");
      } else if (code.startsWith("with ")) {
        int reach = Math.min(text.length(), action.end() + REACH_OF_WITH);
        Matcher part = PART_OF_IMAGE.matcher(text).region(action.end(), reach);
        if (part.find()) {
          add(keys.get(0) + part.group(), new Use(template, code));
        }
      }
    }
  }

  private static List<String> keysIn(String code, Map<String, String> variables) {
    List<String> keys = new ArrayList<>();
    Matcher read = READ.matcher(code);
    for (int from = 0; read.find(from); ) {
      from = read.end();
      if (read.group(3) == null) {
        keys.add(read.group(1) != null ? read.group(1) : read.group(2));
      } else if (variables.containsKey(read.group(3)) && !isMethod(read.group(4))) {
        keys.add(variables.get(read.group(3)) + read.group(4));
      } else {
        from = read.end(3);
      }
    }
    return keys;
  }

  /** A variable that began as a parameter often goes on to hold the image that it names. */
  private static boolean isMethod(String name) {
    return Character.isUpperCase(name.charAt(0));
  }

  private void add(String key, Use use) {
    spellings.putIfAbsent(Strings.lower(key), key);
    uses.computeIfAbsent(Strings.lower(key), unused -> new ArrayList<>()).add(use);
  }
}

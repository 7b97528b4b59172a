package dev.oxhugo.hugo;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.YamlConfig;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The environment variables that override Hugo's configuration, such as {@code HUGO_BASEURL}. */
public final class HugoVariables {
  private static final String PREFIX = "HUGO";

  /** The root keys that oxhugo asks for. Others, such as {@code params}, often hold secrets. */
  private static final String READ =
      " baseurl builddrafts buildexpired buildfuture canonifyurls cascade contentdir"
          + " defaultcontentlanguage defaultcontentlanguageinsubdir disablekinds disablelanguages"
          + " disablepathtolower enablegitinfo env environment frontmatter ignorefiles languages"
          + " markup module outputformats outputs permalinks relativeurls removepathaccents"
          + " staticdir taxonomies theme themesdir timezone uglyurls ";

  private HugoVariables() {}

  /** Those of a process's variables that a page can depend on, sorted by name. */
  public static Map<String, String> among(Map<String, String> variables) {
    Map<String, String> found = new TreeMap<>();
    for (String name : variables.keySet()) {
      if (name.startsWith(PREFIX)
          && name.length() > PREFIX.length() + 1
          && READ.contains(" " + keys(name).get(0) + " ")) {
        found.put(name, variables.get(name));
      }
    }
    return found;
  }

  /** The name of the folder under {@code config} that Hugo reads besides {@code _default}. */
  static String environment(Map<String, String> variables) {
    return environment(variables, "production");
  }

  public static String environment(Map<String, String> variables, String usual) {
    String name = variables.getOrDefault("HUGO_ENVIRONMENT", "");
    name = name.isEmpty() ? variables.getOrDefault("HUGO_ENV", "") : name;
    return name.isEmpty() ? usual : name;
  }

  /** The character after {@code HUGO} parts the keys, so {@code HUGOxAxB_C} sets {@code a.b_c}. */
  static List<String> keys(String name) {
    List<String> keys =
        Strings.split(name.substring(PREFIX.length() + 1), name.charAt(PREFIX.length()));
    for (int i = 0; i < keys.size(); i++) {
      keys.set(i, Strings.lower(keys.get(i)));
    }
    return keys;
  }

  /** A list or table is given as JSON. */
  static ConfigValue value(String text) {
    ConfigValue parsed =
        text.startsWith("[") || text.startsWith("{")
            ? YamlConfig.read(new FileSource(Path.of(""), text), true, new Problems())
            : null;
    return Objects.requireNonNullElse(parsed, new ConfigValue.Text(text));
  }
}

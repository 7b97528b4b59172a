package dev.oxhugo.hugo;

import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Hugo's configuration as one tree: the files, weakest first, and the variables over them. Keys are
 * asked for in lower case, since Hugo ignores their case.
 */
record ConfigLayers(List<HugoConfigFile> files, Map<String, String> variables) {
  @Nullable ConfigValue find(Problems problems, String... keys) {
    return find(problems, List.of(keys));
  }

  @Nullable ConfigValue find(Problems problems, List<String> keys) {
    List<ConfigValue> values = all(problems, keys);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  Optional<String> text(Problems problems, String... keys) {
    return find(problems, keys) instanceof ConfigValue.Text text && !text.value().isEmpty()
        ? Optional.of(text.value())
        : Optional.empty();
  }

  /** The words of a list, which a variable separates with commas or spaces. */
  List<String> words(Problems problems, String key) {
    String joined = String.join(" ", texts(find(problems, key)));
    return Strings.words(Strings.lower(joined).replace(',', ' '));
  }

  /** The keys of a table, to which each layer adds. */
  Set<String> keysOf(Problems problems, String key) {
    Set<String> keys = new TreeSet<>();
    for (ConfigValue value : all(problems, List.of(key))) {
      keys.addAll(keysOf(value));
    }
    return keys;
  }

  static Set<String> keysOf(@Nullable ConfigValue value) {
    Set<String> keys = new TreeSet<>();
    if (value instanceof ConfigValue.Table table) {
      for (String name : table.entries().keySet()) {
        keys.add(Strings.lower(name));
      }
    }
    keys.remove("_merge");
    return keys;
  }

  /** False if no layer can have the key, which is found out without parsing. */
  boolean mayHave(String key, Problems problems) {
    for (HugoConfigFile file : files) {
      if (file.mentions(key, problems)) {
        return true;
      }
    }
    return !variables.isEmpty();
  }

  /** Whether the nearest {@code _merge} above a key lets the themes' configuration set it. */
  boolean takesFromThemes(List<String> keys, Problems problems) {
    for (int depth = mayHave("_merge", problems) ? keys.size() - 1 : -1; depth >= 0; depth--) {
      List<String> merge = new ArrayList<>(keys.subList(0, depth));
      merge.add("_merge");
      if (find(problems, merge) instanceof ConfigValue.Text strategy) {
        return !strategy.value().equalsIgnoreCase("none");
      }
    }
    return false;
  }

  /** The value of each layer that has one, weakest first. */
  List<ConfigValue> all(Problems problems, List<String> keys) {
    List<ConfigValue> values = new ArrayList<>(1);
    for (HugoConfigFile file : files) {
      addIfSet(values, file.find(keys, problems));
    }
    if (!variables.isEmpty()) {
      for (Map.Entry<String, String> variable : variables.entrySet()) {
        ConfigValue value = HugoVariables.value(variable.getValue());
        addIfSet(values, at(under(HugoVariables.keys(variable.getKey()), value), keys));
      }
    }
    return values;
  }

  private static void addIfSet(List<ConfigValue> values, @Nullable ConfigValue value) {
    if (value != null) {
      values.add(value);
    }
  }

  static ConfigValue under(List<String> keys, ConfigValue value) {
    ConfigValue nested = value;
    for (int i = keys.size() - 1; i >= 0; i--) {
      ConfigValue.Table table = new ConfigValue.Table();
      table.put(keys.get(i), nested);
      nested = table;
    }
    return nested;
  }

  static @Nullable ConfigValue at(ConfigValue root, List<String> keys) {
    ConfigValue value = root;
    for (String key : keys) {
      value = child(value, key);
    }
    return value;
  }

  static @Nullable ConfigValue child(@Nullable ConfigValue value, String key) {
    if (value instanceof ConfigValue.Table table) {
      for (Map.Entry<String, ConfigValue.Entry> entry : table.entries().entrySet()) {
        if (entry.getKey().equalsIgnoreCase(key)) {
          return entry.getValue().value();
        }
      }
    }
    return null;
  }

  /** Hugo takes a lone value for a list of one. */
  static List<ConfigValue> items(@Nullable ConfigValue value) {
    if (value == null) {
      return List.of();
    }
    return value instanceof ConfigValue.Sequence sequence ? sequence.items() : List.of(value);
  }

  static List<String> texts(@Nullable ConfigValue value) {
    List<String> texts = new ArrayList<>();
    for (ConfigValue item : items(value)) {
      if (item instanceof ConfigValue.Text text && !text.value().isEmpty()) {
        texts.add(text.value());
      }
    }
    return texts;
  }

  static boolean isTrue(@Nullable ConfigValue value) {
    if (value instanceof ConfigValue.Text text) {
      return List.of("true", "t", "1").contains(Strings.lower(text.value()));
    }
    return value instanceof ConfigValue.Whole number
        ? number.value() != 0
        : value != null && value.isFlag(true);
  }
}

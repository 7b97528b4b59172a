package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The types of settings that hold several values. */
public final class CollectionTypes {
  public static final ValueType<List<String>> WORDS = new WordsType();
  public static final ValueType<List<Path>> PATHS = new PathsType();
  public static final ValueType<Map<String, String>> TEXT_TABLE = new TextTableType();

  private CollectionTypes() {}

  /** An array of strings, or one string of words. */
  private static final class WordsType extends ValueType<List<String>> {
    @Override
    public String description() {
      return "an array of strings";
    }

    @Override
    public List<String> fromConfig(ConfigValue value, Path folder) throws BadValue {
      return value instanceof ConfigValue.Text text
          ? words(text.value().replace(',', ' '))
          : texts(value);
    }

    @Override
    public List<String> fromKeyword(String value, Path folder) {
      return words(value);
    }

    @Override
    public ConfigValue toConfig(List<String> value) {
      return ConfigValue.texts(value);
    }
  }

  private static final class PathsType extends ValueType<List<Path>> {
    @Override
    public String description() {
      return "an array of paths";
    }

    @Override
    public List<Path> fromConfig(ConfigValue value, Path folder) throws BadValue {
      List<Path> paths = new ArrayList<>();
      for (String written : texts(value)) {
        paths.add(path(written, folder));
      }
      return List.copyOf(paths);
    }

    @Override
    public ConfigValue toConfig(List<Path> value) {
      List<String> texts = new ArrayList<>();
      for (Path path : value) {
        texts.add(path.toString());
      }
      return ConfigValue.texts(texts);
    }
  }

  /** Names with their texts: a table in TOML, an association list in Lisp. Layers add up. */
  private static final class TextTableType extends ValueType<Map<String, String>> {
    @Override
    public String description() {
      return "a table of strings";
    }

    @Override
    public Map<String, String> fromConfig(ConfigValue value, Path folder) throws BadValue {
      Map<String, String> table = new LinkedHashMap<>();
      for (Map.Entry<String, ConfigValue.Entry> entry : entries(value).entrySet()) {
        if (!(entry.getValue().value() instanceof ConfigValue.Text text)) {
          throw new BadValue(
              "`" + entry.getKey() + "` must be a string", entry.getValue().offset());
        }
        table.put(entry.getKey(), text.value());
      }
      return Collections.unmodifiableMap(table);
    }

    @Override
    public Map<String, String> fromLisp(Sexp value, Path folder) throws BadValue {
      Map<String, String> table = new LinkedHashMap<>();
      for (Sexp pair : elements(value)) {
        if (!(pair.cdr() instanceof Sexp.Str text)) {
          throw new BadValue("each entry must be a pair of strings, not a function", 0);
        }
        table.putIfAbsent(pair.car().princ(), text.value());
      }
      return Collections.unmodifiableMap(table);
    }

    @Override
    public Map<String, String> merge(Map<String, String> earlier, Map<String, String> later) {
      return union(earlier, later);
    }

    @Override
    public ConfigValue toConfig(Map<String, String> value) {
      ConfigValue.Table table = new ConfigValue.Table();
      for (Map.Entry<String, String> entry : new TreeMap<>(value).entrySet()) {
        table.put(entry.getKey(), new ConfigValue.Text(entry.getValue()));
      }
      return table;
    }
  }

  /** Several of an enum's constants, in an order that matters. */
  public static final class ChoicesType<E extends Enum<E>> extends ValueType<List<E>> {
    private final ChoiceType<E> choice;

    public ChoicesType(E[] constants, String... spellings) {
      this.choice = new ChoiceType<>(constants, spellings);
    }

    @Override
    public String description() {
      return "an array, each " + choice.description();
    }

    @Override
    public List<E> fromConfig(ConfigValue value, Path folder) throws BadValue {
      List<E> chosen = new ArrayList<>();
      for (String name : WORDS.fromConfig(value, folder)) {
        chosen.add(choice.fromConfig(new ConfigValue.Text(name), folder));
      }
      return List.copyOf(chosen);
    }

    @Override
    public ConfigValue toConfig(List<E> value) {
      List<ConfigValue> items = new ArrayList<>();
      for (E constant : value) {
        items.add(choice.toConfig(constant));
      }
      return new ConfigValue.Sequence(items);
    }
  }
}

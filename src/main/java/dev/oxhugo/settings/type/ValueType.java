package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How one type of value is read from each place that can set it. Lisp and keywords are by default
 * read as the TOML that they resemble. {@code folder} is what a relative path starts from.
 */
public abstract class ValueType<T> {
  /** Completes "must be ...". */
  public abstract String description();

  public abstract T fromConfig(ConfigValue value, Path folder) throws BadValue;

  public abstract ConfigValue toConfig(T value);

  public T fromLisp(Sexp value, Path folder) throws BadValue {
    return fromConfig(asConfig(value), folder);
  }

  public T fromKeyword(String value, Path folder) throws BadValue {
    return fromConfig(new ConfigValue.Text(value), folder);
  }

  /** What results when a later layer sets a value over an earlier one. */
  public T merge(T earlier, T later) {
    return later;
  }

  static ConfigValue asConfig(Sexp value) throws BadValue {
    if (value.isNil() || value.isSymbol("t")) {
      return new ConfigValue.Flag(!value.isNil());
    } else if (value instanceof Sexp.Str || value instanceof Sexp.Symbol) {
      return new ConfigValue.Text(value.princ());
    } else if (value instanceof Sexp.Int whole) {
      return new ConfigValue.Whole(whole.value());
    } else if (value instanceof Sexp.Real real) {
      return new ConfigValue.Decimal(real.value());
    }
    List<ConfigValue> items = new ArrayList<>();
    for (Sexp item : elements(value)) {
      items.add(asConfig(item));
    }
    return new ConfigValue.Sequence(items);
  }

  static List<Sexp> elements(Sexp list) throws BadValue {
    if (list.isNil() || list instanceof Sexp.ProperList) {
      return list.items();
    }
    throw new BadValue();
  }

  static String text(ConfigValue value) throws BadValue {
    if (value instanceof ConfigValue.Text text) {
      return text.value();
    }
    throw new BadValue();
  }

  /**
   * The strings of an array. A lone string counts as an array of one, and false as an empty one.
   */
  static List<String> texts(ConfigValue value) throws BadValue {
    if (!(value instanceof ConfigValue.Sequence sequence)) {
      return value.isFlag(false) ? List.of() : List.of(text(value));
    }
    List<String> texts = new ArrayList<>();
    for (ConfigValue item : sequence.items()) {
      texts.add(text(item));
    }
    return List.copyOf(texts);
  }

  static Map<String, ConfigValue.Entry> entries(ConfigValue value) throws BadValue {
    if (value instanceof ConfigValue.Table table) {
      return table.entries();
    }
    throw new BadValue();
  }

  static Path path(String written, Path folder) throws BadValue {
    try {
      if (written.equals("~") || written.startsWith("~/")) {
        String home = System.getenv("HOME");
        return Path.of(home != null ? home : System.getProperty("user.home"), written.substring(1))
            .normalize();
      }
      return folder.resolve(written).normalize();
    } catch (InvalidPathException invalid) {
      throw new BadValue("this is not a usable path: " + invalid.getReason(), 0);
    }
  }

  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) <= ' ') {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return List.copyOf(words);
  }

  static <V> Map<String, V> union(Map<String, V> earlier, Map<String, V> later) {
    Map<String, V> all = new LinkedHashMap<>(earlier);
    all.putAll(later);
    return Collections.unmodifiableMap(all);
  }
}

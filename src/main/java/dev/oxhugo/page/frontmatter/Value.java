package dev.oxhugo.page.frontmatter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in the front matter. */
sealed interface Value {
  /** A user's words, which are a string whatever they look like. */
  record Prose(String text) implements Value {}

  /**
   * Text that is written as a number, a date or a truth value if it looks like one.
   *
   * @param symbol whether it was a Lisp symbol in a table, which YAML gets as text unless it is a
   *     truth value
   */
  record Guessed(String text, boolean symbol) implements Value {
    Guessed(String text) {
      this(text, false);
    }
  }

  /** A number, date or truth value, as it is to be written. */
  record Bare(String text) implements Value {}

  /** Lisp's nil in a map, which ox-hugo leaves out of TOML and writes as false in YAML. */
  record Unset() implements Value {}

  /** A list; one of tables is written as an array of tables. */
  record Items(List<Value> values) implements Value {}

  /** A map. */
  record Table(List<Field> fields) implements Value {}

  /** A key with its value. */
  record Field(String key, Value value) {}

  static Value of(boolean truth) {
    return new Bare(Boolean.toString(truth));
  }

  /** Null for no texts. */
  static @Nullable Value ofAll(Collection<String> texts) {
    List<Value> values = new ArrayList<>();
    for (String text : texts) {
      values.add(new Prose(text));
    }
    return values.isEmpty() ? null : new Items(values);
  }

  /** The text of a scalar, or those of the scalars in a list. */
  default List<String> texts() {
    if (this instanceof Items items) {
      List<String> texts = new ArrayList<>();
      for (Value value : items.values) {
        texts.addAll(value.texts());
      }
      return texts;
    }
    return isScalar() ? List.of(text()) : List.of();
  }

  /** The text of a scalar, else "". */
  default String text() {
    return "";
  }

  default boolean isScalar() {
    return this instanceof Prose || this instanceof Guessed || this instanceof Bare;
  }

  default boolean isUnset() {
    return this instanceof Unset;
  }

  /** A map's first value for a key in any letter case, as Hugo looks keys up. */
  default @Nullable Value field(String key) {
    if (this instanceof Table table) {
      for (Field field : table.fields) {
        if (field.key.equalsIgnoreCase(key)) {
          return field.value;
        }
      }
    }
    return null;
  }

  /** Whether it takes lines of its own. */
  default boolean isNested() {
    if (this instanceof Items items) {
      for (Value value : items.values) {
        if (!(value instanceof Table)) {
          return false;
        }
      }
      return !items.values.isEmpty();
    }
    return this instanceof Table;
  }
}

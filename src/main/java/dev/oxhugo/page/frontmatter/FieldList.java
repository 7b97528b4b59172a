package dev.oxhugo.page.frontmatter;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a front matter, in the order in which they are added. */
final class FieldList {
  private final List<Value.Field> list = new ArrayList<>();

  List<Value.Field> list() {
    return list;
  }

  void add(String key, @Nullable Value value) {
    if (value != null) {
      list.add(new Value.Field(key, value));
    }
  }

  void addText(String key, @Nullable String text) {
    add(key, text == null ? null : new Value.Prose(text));
  }

  /** Text that Hugo turns into a string itself, so a number or a day needs no quotes. */
  void addName(String key, @Nullable String text) {
    if (text != null && Scalars.readsBack(text) && text.indexOf('T') < 0) {
      add(key, new Value.Bare(text));
    } else {
      addText(key, text);
    }
  }

  /** Sets a value within tables, which are made where they are missing. */
  void put(List<String> path, Value value) {
    int index = indexOf(path.get(0));
    Value placed = value;
    if (path.size() > 1) {
      FieldList inner = new FieldList();
      if (index >= 0 && list.get(index).value() instanceof Value.Table table) {
        inner.list.addAll(table.fields());
      }
      inner.put(path.subList(1, path.size()), value);
      placed = new Value.Table(inner.list);
    }
    if (index >= 0 && (path.size() == 1 || list.get(index).value() instanceof Value.Table)) {
      list.set(index, new Value.Field(path.get(0), placed));
    } else {
      add(path.get(0), placed);
    }
  }

  /** TOML rejects {@code cover.alt} beside {@code cover}, so the one goes into the other. */
  void nestClashingKeys() {
    for (Value.Field field : List.copyOf(list)) {
      for (int dot = field.key().indexOf('.'); dot > 0; dot = field.key().indexOf('.', dot + 1)) {
        if (indexOf(field.key().substring(0, dot)) >= 0 && list.remove(field)) {
          List<String> path = Strings.split(field.key().substring(dot + 1), '.');
          path.add(0, field.key().substring(0, dot));
          put(path, field.value());
        }
      }
    }
  }

  void addGuessed(String key, @Nullable String text) {
    add(key, text == null ? null : new Value.Guessed(text));
  }

  /** Applies rules such as {@code old>new} and {@code unwanted>nil}, the last first. */
  void replaceKeys(List<String> rules) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      List<String> keys = Strings.split(rules.get(i), '>');
      int index = keys.size() < 2 || keys.get(1).isEmpty() ? -1 : indexOf(keys.get(0));
      if (index >= 0 && keys.get(1).equals("nil")) {
        list.remove(index);
      } else if (index >= 0) {
        list.set(index, new Value.Field(keys.get(1), list.get(index).value()));
      }
    }
  }

  int indexOf(String key) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).key().equals(key)) {
        return i;
      }
    }
    return -1;
  }

  /** Leaves only the last field of each key. */
  void dropOverridden() {
    Set<String> seen = new HashSet<>();
    for (int i = list.size() - 1; i >= 0; i--) {
      if (!seen.add(list.get(i).key())) {
        list.remove(i);
      }
    }
  }
}

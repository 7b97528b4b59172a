package dev.oxhugo.page.frontmatter;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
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

  /** The keys that stand more than once. */
  Set<String> repeatedKeys() {
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new LinkedHashSet<>();
    for (Value.Field field : list) {
      if (!seen.add(field.key())) {
        repeated.add(field.key());
      }
    }
    return repeated;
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

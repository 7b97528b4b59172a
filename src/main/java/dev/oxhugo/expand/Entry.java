package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A headline, or the top of a file, with what it inherits from above. */
public final class Entry {
  private static final int MOST_SCANNED = 64;

  private final @Nullable Entry parent;
  private final @Nullable Headline headline;
  private final List<NodeProperty> properties;
  private final Keywords keywords;
  private volatile @Nullable Map<String, List<NodeProperty>> byKey;
  private volatile @Nullable List<String> allTags;

  private Entry(
      @Nullable Entry parent,
      @Nullable Headline headline,
      List<NodeProperty> properties,
      Keywords keywords) {
    this.parent = parent;
    this.headline = headline;
    this.properties = properties;
    this.keywords = keywords;
  }

  public static Entry top(Document document, Keywords keywords) {
    return new Entry(null, null, document.properties(), keywords);
  }

  public Entry child(Headline child) {
    return new Entry(this, child, child.heading().properties(), keywords);
  }

  public @Nullable Entry parent() {
    return parent;
  }

  /** Null at the top of the file. */
  public @Nullable Headline headline() {
    return headline;
  }

  /** Whether this is the entry of that very node. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isAt(@Nullable Node node) {
    return headline == node;
  }

  public List<NodeProperty> properties() {
    return properties;
  }

  /**
   * The value in this entry's own drawer, with its {@code KEY+} lines. "nil" counts as no value.
   */
  public @Nullable Assignment property(String key) {
    if (properties.isEmpty()) {
      return null;
    }
    Assignment value = base(key);
    for (NodeProperty property : candidates(key)) {
      String name = property.key();
      if (name.length() == key.length() + 1
          && name.endsWith("+")
          && Strings.startsWithIgnoreCase(name, 0, key)) {
        value = join(value, new Assignment(key, property.value(), property.span().start()));
      }
    }
    return value;
  }

  /** The nearest value at or above this entry, else that of {@code #+property:}. */
  public @Nullable Assignment inherited(String key) {
    Assignment value = null;
    for (Entry entry = this; entry != null; entry = entry.parent) {
      value = join(entry.property(key), value);
      if (entry.base(key) != null) {
        return value;
      }
    }
    return join(fromKeywords(key), value);
  }

  /** The tags of the file, of the headlines above and of this one, each at its last mention. */
  public List<String> allTags() {
    List<String> known = allTags;
    if (known == null) {
      known =
          parent == null || headline == null
              ? fileTags()
              : withOwnTags(parent.allTags(), headline.heading().tags());
      allTags = known.size() <= MOST_SCANNED ? known : null;
    }
    return known;
  }

  public List<String> fileTags() {
    return keywords.fileTags();
  }

  /** Whether this headline or one above it is marked COMMENT. */
  public boolean isCommented() {
    return (headline != null && headline.heading().commented())
        || (parent != null && parent.isCommented());
  }

  private static List<String> withOwnTags(List<String> inherited, List<String> own) {
    if (own.isEmpty()) {
      return inherited;
    }
    List<String> tags = new ArrayList<>(inherited);
    tags.addAll(own);
    Set<String> seen = new HashSet<>();
    int first = tags.size();
    for (int i = tags.size() - 1; i >= 0; i--) {
      if (seen.add(tags.get(i))) {
        tags.set(--first, tags.get(i));
      }
    }
    return List.copyOf(tags.subList(first, tags.size()));
  }

  /** The lines that may be about a key: all, unless the drawer is huge. */
  private List<NodeProperty> candidates(String key) {
    if (properties.size() <= MOST_SCANNED) {
      return properties;
    }
    Map<String, List<NodeProperty>> index = byKey;
    if (index == null) {
      index = new HashMap<>();
      for (NodeProperty property : properties) {
        index
            .computeIfAbsent(
                Strings.lower(property.key()).replace("+", ""), unused -> new ArrayList<>())
            .add(property);
      }
      byKey = index;
    }
    return index.getOrDefault(Strings.lower(key).replace("+", ""), List.of());
  }

  private @Nullable Assignment base(String key) {
    List<NodeProperty> lines = candidates(key);
    for (int i = lines.size() - 1; i >= 0; i--) {
      NodeProperty property = lines.get(i);
      if (property.key().equalsIgnoreCase(key)) {
        return property.value().equals("nil")
            ? null
            : new Assignment(key, property.value(), property.span().start());
      }
    }
    return null;
  }

  private @Nullable Assignment fromKeywords(String key) {
    Assignment value = null;
    if (keywords.first("PROPERTY") == null) {
      return null;
    }
    for (Assignment line : keywords.property(Strings.lower(key))) {
      String text = line.value();
      if (Strings.startsWithIgnoreCase(text, 0, key)) {
        boolean adds = text.startsWith("+", key.length());
        int end = key.length() + (adds ? 1 : 0);
        if (Strings.skipBlanks(text, end) > end) {
          value =
              join(
                  adds ? value : null,
                  new Assignment(key, Strings.trim(text.substring(end)), line.at()));
        }
      }
    }
    return value == null || value.value().equals("nil") ? null : value;
  }

  private static @Nullable Assignment join(
      @Nullable Assignment first, @Nullable Assignment second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return new Assignment(first.name(), first.value() + " " + second.value(), first.at());
  }
}

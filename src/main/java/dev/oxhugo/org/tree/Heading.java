package dev.oxhugo.org.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a headline or an inline task says about itself.
 *
 * @param priority the character of the priority cookie, or empty
 */
public record Heading(
    int level,
    @Nullable String todo,
    boolean done,
    String priority,
    boolean commented,
    String rawTitle,
    List<Inline> title,
    List<String> tags,
    @Nullable Planning planning,
    List<NodeProperty> properties) {

  /** The value of a property in this heading's own drawer, without any {@code KEY+} lines. */
  public @Nullable String property(String key) {
    return NodeProperty.find(properties, key);
  }

  public boolean archived() {
    return tags.contains("ARCHIVE");
  }

  public Heading withTitle(List<Inline> replaced) {
    return new Heading(
        level, todo, done, priority, commented, rawTitle, replaced, tags, planning, properties);
  }

  public Heading withLevel(int stars) {
    return new Heading(
        stars, todo, done, priority, commented, rawTitle, title, tags, planning, properties);
  }

  /** Its level, which is less than the number of its stars where only odd numbers are used. */
  public int depth(boolean oddLevelsOnly) {
    return oddLevelsOnly ? 1 + level / 2 : level;
  }
}

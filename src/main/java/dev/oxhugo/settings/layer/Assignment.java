package dev.oxhugo.settings.layer;

import dev.oxhugo.report.Position;
import dev.oxhugo.text.CharacterNames;

/**
 * A keyword of a file, or an {@code EXPORT_} property of a post. Org treats a property whose value
 * is {@code nil} as absent, so the caller leaves those out.
 *
 * @param name in upper case, without {@code EXPORT_}
 */
public record Assignment(String name, String value, Position at) {
  /** A no-break space or the like that was pasted with a name, path or date is no part of it. */
  public Assignment {
    if (!value.isEmpty()
        && (value.charAt(0) > '~' || value.charAt(value.length() - 1) > '~')
        && !isProse(name)) {
      value = CharacterNames.trimmed(value);
    }
  }

  private static boolean isProse(String name) {
    return name.endsWith("TITLE")
        || name.endsWith("DESCRIPTION")
        || name.endsWith("AUTHOR")
        || name.equals("MACRO");
  }
}

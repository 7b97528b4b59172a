package dev.oxhugo.hugo;

import dev.oxhugo.text.Strings;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;

/** Hugo's glob patterns, which ignore case and always part folders with a slash. */
final class Globs {
  private Globs() {}

  static boolean matches(String glob, String text) {
    if (isLiteral(glob)) {
      return glob.equalsIgnoreCase(text);
    }
    try {
      return FileSystems.getDefault()
          .getPathMatcher("glob:" + Strings.lower(glob))
          .matches(Path.of(Strings.lower(text)));
    } catch (IllegalArgumentException reportedByHugo) {
      return false;
    }
  }

  private static boolean isLiteral(String glob) {
    for (char special : "*?[{\\".toCharArray()) {
      if (glob.indexOf(special) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** The first glob that matches decides, and one that starts with "! " says no. */
  static boolean select(List<String> globs, String text) {
    boolean onlyExclusions = true;
    for (String glob : globs) {
      boolean excludes = glob.startsWith("! ");
      if (matches(excludes ? glob.substring(2) : glob, text)) {
        return !excludes;
      }
      onlyExclusions &= excludes;
    }
    return onlyExclusions;
  }
}

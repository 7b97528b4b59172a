package dev.oxhugo.page.assets;

import dev.oxhugo.io.Disk;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Expands file patterns with {@code *} and {@code ?}. */
final class Wildcards {
  private Wildcards() {}

  /** The paths under a folder that match, as they would be written. */
  static List<String> expand(String pattern, Path folder, Disk disk) {
    List<String> found = List.of("");
    for (String part : Strings.split(pattern, '/')) {
      List<String> deeper = new ArrayList<>();
      for (String prefix : found) {
        for (String name : part.equals(".") ? List.of(".") : disk.list(folder.resolve(prefix))) {
          if (matches(part, name)) {
            deeper.add(prefix.isEmpty() ? name : prefix + "/" + name);
          }
        }
      }
      found = deeper;
    }
    return found;
  }

  private static boolean matches(String pattern, String name) {
    int patternAt = 0;
    int nameAt = 0;
    int star = -1;
    int resume = 0;
    while (nameAt < name.length()) {
      char wanted = patternAt < pattern.length() ? pattern.charAt(patternAt) : '/';
      if (wanted == '*') {
        star = patternAt++;
        resume = nameAt;
      } else if (wanted == '?' || wanted == name.charAt(nameAt)) {
        patternAt++;
        nameAt++;
      } else if (star >= 0) {
        patternAt = star + 1;
        nameAt = ++resume;
      } else {
        return false;
      }
    }
    return pattern.substring(patternAt).replace("*", "").isEmpty();
  }
}

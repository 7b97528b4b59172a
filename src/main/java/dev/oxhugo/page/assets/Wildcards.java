package dev.oxhugo.page.assets;

import dev.oxhugo.io.Disk;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Expands file patterns with {@code *} and {@code ?}. */
final class Wildcards {
  private Wildcards() {}

  /** The paths under a folder that match, as they would be written. */
  static List<String> expand(String pattern, Path folder, Disk disk) {
    List<String> found = List.of("");
    for (String part : Strings.split(pattern, '/')) {
      List<String> deeper = new ArrayList<>();
      String ending = part.substring(part.replace('?', '*').lastIndexOf('*') + 1);
      for (String prefix : found) {
        for (String name : candidates(part, folder.resolve(prefix), disk)) {
          if (name.endsWith(ending) && matches(part, name)) {
            deeper.add(prefix.isEmpty() ? name : prefix + "/" + name);
          }
        }
      }
      found = deeper;
    }
    return found;
  }

  /** The names that start as the pattern does. Many bundles may each pick from one big folder. */
  private static List<String> candidates(String pattern, Path folder, Disk disk) {
    if (pattern.equals(".")) {
      return List.of(".");
    }
    int wildcard = (pattern.replace('?', '*') + '*').indexOf('*');
    String start = pattern.substring(0, wildcard);
    List<String> sorted = disk.list(folder);
    return sorted.subList(placeOf(start, sorted), placeOf(start + Character.MAX_VALUE, sorted));
  }

  private static int placeOf(String name, List<String> sorted) {
    int found = Collections.binarySearch(sorted, name);
    return found >= 0 ? found : -found - 1;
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

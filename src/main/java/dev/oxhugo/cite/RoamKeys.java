package dev.oxhugo.cite;

import dev.oxhugo.text.Strings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Picks the cite keys out of a note's {@code ROAM_REFS}. */
final class RoamKeys {
  private RoamKeys() {}

  /** Takes {@code @key}, {@code [cite:@key]}, {@code cite:key} and {@code [[cite:&key]]}. */
  static List<String> of(List<String> references) {
    Set<String> keys = new LinkedHashSet<>();
    for (String reference : references) {
      String bare = reference.replace("[", "").replace("]", "");
      if (bare.startsWith("@") || (bare.startsWith("cite") && bare.indexOf(':') > 0)) {
        String list = bare.startsWith("@") ? bare : bare.substring(bare.indexOf(':') + 1);
        for (String key : Strings.words(list.replace(';', ' ').replace(',', ' '))) {
          keys.add(key.startsWith("@") || key.startsWith("&") ? key.substring(1) : key);
        }
      }
    }
    return List.copyOf(keys);
  }
}

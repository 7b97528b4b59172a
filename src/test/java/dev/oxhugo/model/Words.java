package dev.oxhugo.model;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the words that are planted in a site, each unlike any other, and finds them again. */
final class Words {
  private static final Pattern WORD = Pattern.compile("qq[a-z]+\\d+x");

  private int count;

  /** A new word, which says what it is planted in: {@code qqtitle7x}. */
  String next(String role) {
    return "qq" + role + number() + "x";
  }

  int number() {
    return ++count;
  }

  static Set<String> in(String text) {
    Set<String> found = new LinkedHashSet<>();
    Matcher word = WORD.matcher(text);
    while (word.find()) {
      found.add(word.group());
    }
    return found;
  }
}

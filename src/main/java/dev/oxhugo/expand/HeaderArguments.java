package dev.oxhugo.expand;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list such as {@code :exports both :title "a :b" :tags '(x y)}, with its values as written. */
public record HeaderArguments(List<Argument> list) {
  public static final HeaderArguments NONE = new HeaderArguments(List.of());

  /** A key without its colon, and its value, which is empty if none is given. */
  public record Argument(String key, String value) {}

  public static HeaderArguments parse(String text) {
    if (Strings.isBlank(text)) {
      return NONE;
    }
    List<Argument> list = new ArrayList<>();
    int start = 0;
    // Once a bracket or quote turns out to be unclosed, later ones are not tried, to stay linear.
    boolean brackets = true;
    boolean quotes = true;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int next = at + 1;
      if (c == ':' && at > 0 && Chars.isBlank(text.charAt(at - 1))) {
        add(list, text.substring(start, at));
        start = at;
      } else if (brackets && (c == '(' || c == '[')) {
        next = Math.max(next, groupEnd(text, at));
        brackets = next > at + 1;
      } else if (quotes && QuotedWords.isQuote(text, at)) {
        next = Math.max(next, QuotedWords.stringEnd(text, at));
        quotes = next > at + 1;
      }
      at = next;
    }
    add(list, text.substring(start));
    return new HeaderArguments(list);
  }

  /** The last value of a key, without any double quotes around it. */
  public @Nullable String get(String key) {
    for (int i = list.size() - 1; i >= 0; i--) {
      if (list.get(i).key.equals(key)) {
        return Strings.unquote(list.get(i).value);
      }
    }
    return null;
  }

  public String getOrDefault(String key, String fallback) {
    String value = get(key);
    return value == null || value.isEmpty() ? fallback : value;
  }

  private static void add(List<Argument> list, String piece) {
    String text = Strings.trim(piece);
    int keyEnd = 0;
    while (keyEnd < text.length() && !Chars.isBlankOrNewline(text.charAt(keyEnd))) {
      keyEnd++;
    }
    if (keyEnd > 0) {
      list.add(
          new Argument(
              text.substring(text.startsWith(":") ? 1 : 0, keyEnd),
              Strings.trim(text.substring(keyEnd))));
    }
  }

  /** Brackets within a string do not count. A quote within a word, as in 5", opens none. */
  private static int groupEnd(String text, int from) {
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      switch (text.charAt(at)) {
        case '(', '[' -> depth++;
        case ')', ']' -> depth--;
        case '"' -> {
          if (" \t([".indexOf(text.charAt(at - 1)) >= 0) {
            at = Math.max(at, QuotedWords.stringEnd(text, at) - 1);
          }
        }
        default -> {}
      }
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }
}

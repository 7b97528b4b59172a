package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Chars;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A range of text in which objects are parsed; its edges count as line ends. It remembers each
 * search ahead, which keeps a text full of unclosed markers linear.
 */
final class ObjectScope {
  /** What can be searched for. */
  enum Sought {
    LINK_END("]]"),
    SNIPPET_END("@@"),
    MACRO_END(")}}}"),
    INLINE_MATH_END("\\)"),
    DISPLAY_MATH_END("\\]"),
    DOLLARS("$$"),
    ANGLE(">"),
    SQUARE("]"),
    NEWLINE("\n"),
    /** An at sign that starts a citation key. */
    CITATION_KEY("@"),
    /** The line feed before a line that is blank or starts with a closing angle bracket. */
    BARE_LINE("\n");

    private static final int COUNT = values().length;
    private final String text;

    Sought(String text) {
      this.text = text;
    }
  }

  final Buffer in;
  final char[] chars;
  final int begin;
  final int end;
  private final int depth;
  private int @Nullable [] searches;
  private @Nullable Map<Character, Map<Integer, Integer>> brackets;

  ObjectScope(Buffer in, int begin, int end, int depth) {
    this.in = in;
    this.chars = in.chars;
    this.begin = begin;
    this.end = end;
    this.depth = depth;
  }

  /** The character at an offset; outside the range, a line feed. */
  char at(int offset) {
    return offset >= begin && offset < end ? chars[offset] : '\n';
  }

  int codePointAt(int offset) {
    return offset < end ? Character.codePointAt(chars, offset, end) : '\n';
  }

  boolean has(int offset, String text) {
    return offset + text.length() <= end && in.has(offset, text);
  }

  /** The number of blanks after an object that ends at an offset. */
  int blanks(int objectEnd) {
    return in.skipBlanks(objectEnd, end) - objectEnd;
  }

  Span span(int objectBegin, int objectEnd) {
    return in.span(objectBegin, in.skipBlanks(objectEnd, end));
  }

  List<Inline> objects(int from, int to, Restriction restriction) {
    in.checkDepth(depth + 1, from);
    return new ObjectParser(new ObjectScope(in, from, to, depth + 1), restriction).objects();
  }

  /** The next occurrence at or after an offset, or the end of the range. */
  @SuppressWarnings("EnumOrdinal") // The index never leaves this object.
  int find(Sought sought, int from) {
    if (searches == null) {
      searches = new int[2 * Sought.COUNT];
      Arrays.fill(searches, -1);
    }
    int slot = 2 * sought.ordinal();
    if (from < searches[slot] || from > searches[slot + 1]) {
      char first = sought.text.charAt(0);
      int at = from;
      while (at < end && (chars[at] != first || !isAt(sought, at))) {
        at++;
      }
      searches[slot] = from;
      searches[slot + 1] = Math.min(at, end);
    }
    return searches[slot + 1];
  }

  private boolean isAt(Sought sought, int offset) {
    if (sought == Sought.BARE_LINE) {
      return ">\n".indexOf(at(in.skipBlanks(offset + 1, end))) >= 0;
    }
    return sought == Sought.CITATION_KEY
        ? isKeyCharacter(at(offset + 1))
        : has(offset, sought.text);
  }

  static boolean isKeyCharacter(char c) {
    return Chars.isWord(c) || "-.:?!`'/*@+|(){}<>&_^$#%~".indexOf(c) >= 0;
  }

  /** The bracket that balances the one at an offset, or -1. */
  int closingBracket(int offset) {
    if (brackets == null) {
      brackets = new HashMap<>();
    }
    return brackets.computeIfAbsent(at(offset), this::pairs).getOrDefault(offset, -1);
  }

  private Map<Integer, Integer> pairs(char open) {
    char close =
        switch (open) {
          case '(' -> ')';
          case '[' -> ']';
          default -> '}';
        };
    Map<Integer, Integer> pairs = new HashMap<>();
    Deque<Integer> unclosed = new ArrayDeque<>();
    for (int at = begin; at < end; at++) {
      if (chars[at] == open) {
        unclosed.push(at);
      } else if (chars[at] == close && !unclosed.isEmpty()) {
        pairs.put(unclosed.pop(), at);
      }
    }
    return pairs;
  }
}

package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;

/** The text being parsed, with the line arithmetic that all parsers share. */
final class Buffer {
  /** The deepest nesting of headlines, of elements and of objects. */
  static final int MAX_DEPTH = 200;

  final Source source;
  final Syntax syntax;
  final String text;

  // An array, because a cold JVM reads it several times faster than it calls String.charAt.
  final char[] chars;

  Buffer(Source source, Syntax syntax) {
    this.source = source;
    this.syntax = syntax;
    this.text = source.text();
    this.chars = text.toCharArray();
  }

  Span span(int begin, int end) {
    return new Span(source, begin, end);
  }

  String slice(int begin, int end) {
    return text.substring(begin, end);
  }

  String trimmed(int begin, int end) {
    int first = skipWhitespace(begin, end);
    return slice(first, backOverWhitespace(end, first));
  }

  /** The character at an offset; the end of the text reads as a line feed. */
  char at(int offset) {
    return offset < chars.length ? chars[offset] : '\n';
  }

  boolean has(int offset, String expected) {
    return text.startsWith(expected, offset);
  }

  /** Compares with a word in lower-case ASCII, ignoring the case of the text. */
  boolean hasWord(int offset, String lowerCase) {
    int length = lowerCase.length();
    if (offset + length > chars.length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      char c = chars[offset + i];
      if ((c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  int lineEnd(int from) {
    char[] all = chars;
    int at = from;
    while (at < all.length && all[at] != '\n') {
      at++;
    }
    return at;
  }

  int nextLine(int from) {
    return Math.min(lineEnd(from) + 1, chars.length);
  }

  int lineStart(int from) {
    int at = from;
    while (at > 0 && chars[at - 1] != '\n') {
      at--;
    }
    return at;
  }

  boolean startsLine(int offset) {
    return offset == 0 || chars[offset - 1] == '\n';
  }

  int skipBlanks(int from) {
    return skipBlanks(from, chars.length);
  }

  int skipBlanks(int from, int limit) {
    int at = from;
    while (at < limit && (chars[at] == ' ' || chars[at] == '\t')) {
      at++;
    }
    return at;
  }

  int skipWhitespace(int from, int limit) {
    int at = from;
    while (at < limit && Chars.isBlankOrNewline(chars[at])) {
      at++;
    }
    return at;
  }

  int skipNonSpace(int from) {
    int at = from;
    while (at < chars.length && !Chars.isSpace(chars[at])) {
      at++;
    }
    return at;
  }

  int skipDigits(int from) {
    return Strings.skipDigits(text, from);
  }

  /** Skips what may be in a drawer name or a footnote label. */
  int skipName(int from, int limit) {
    int at = from;
    while (at < limit && (chars[at] == '-' || chars[at] == '_' || Chars.isWord(chars[at]))) {
      at++;
    }
    return at;
  }

  int backOverWhitespace(int from, int floor) {
    int at = from;
    while (at > floor && Chars.isBlankOrNewline(chars[at - 1])) {
      at--;
    }
    return at;
  }

  boolean restIsBlank(int from) {
    return at(skipBlanks(from)) == '\n';
  }

  /** The start of the first line with text at or after an offset, or the limit. */
  int skipBlankLines(int from, int limit) {
    int at = skipWhitespace(from, limit);
    return at >= limit ? Math.max(from, limit) : Math.max(from, lineStart(at));
  }

  /** The offset after the last line with text that lies before an offset. */
  int backOverBlankLines(int from, int floor) {
    return nextLine(backOverWhitespace(from, floor));
  }

  int indentation(int line) {
    return Indentation.of(text, line);
  }

  /** The first of a character between two offsets, or -1. */
  int find(char wanted, int from, int limit) {
    for (int at = from; at < limit; at++) {
      if (chars[at] == wanted) {
        return at;
      }
    }
    return -1;
  }

  void checkDepth(int depth, int offset) {
    if (depth > MAX_DEPTH) {
      throw new ProblemException(
          ProblemKind.LIMIT,
          source.locate(offset),
          "this is nested more than " + MAX_DEPTH + " levels deep; flatten it");
    }
  }
}

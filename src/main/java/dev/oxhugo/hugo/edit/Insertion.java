package dev.oxhugo.hugo.edit;

import dev.oxhugo.text.Strings;

/** Text to put at an offset. */
record Insertion(int offset, String added) {
  /** Whole lines, to follow the line that holds the offset. */
  static Insertion afterLine(String text, int offset, String lines) {
    int end = Strings.lineEnd(text, offset);
    if (end < text.length()) {
      return new Insertion(end + 1, lines);
    }
    return new Insertion(end, text.isEmpty() || text.endsWith("\n") ? lines : "\n" + lines);
  }

  String into(String text) {
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    return text.substring(0, offset) + added.replace("\n", lineEnd) + text.substring(offset);
  }
}

package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Landmarks;
import dev.oxhugo.text.CharacterNames;
import java.util.ArrayList;
import java.util.List;

/** The one pass over a whole text: it finds the headlines and the {@link Landmarks}. */
final class LandmarkScanner {
  final List<Integer> headlines = new ArrayList<>();
  final Landmarks landmarks = new Landmarks();
  private final Buffer in;

  LandmarkScanner(Buffer in) {
    this.in = in;
    int line = 0;
    while (line < in.chars.length) {
      line = scanLine(line) + 1;
    }
  }

  /** Returns the end of the line. */
  private int scanLine(int line) {
    int first = in.skipBlanks(line);
    char opener = in.at(first);
    if (opener == '*' && first == line) {
      scanStars(line);
    } else if (opener == '#' && in.at(first + 1) == '+') {
      landmarks.hashLines().add(first);
    } else if (opener > '~' && in.has(first + 1, "#+") && CharacterNames.isInvisible(opener)) {
      landmarks.hashLines().add(first + 1); // No keyword, but it looks like one.
    } else if (opener == ':' && in.hasWord(first, ":export_")) {
      landmarks.exportProperties().add(first);
    }
    int at = nextMark(in.chars, first);
    for (; in.at(at) != '\n'; at = nextMark(in.chars, at + 1)) {
      if (in.chars[at] == '<') {
        if (in.at(at + 1) == '<') {
          landmarks.targets().add(at);
        }
      } else if (in.at(at + 1) == '[' && !in.has(at + 2, "http")) {
        landmarks.localLinks().add(at);
      } else if (in.hasWord(at, "[fn:")) {
        landmarks.footnotes().add(at);
      }
    }
    return at;
  }

  private static int nextMark(char[] chars, int from) {
    int at = from;
    for (; at < chars.length; at++) {
      char c = chars[at];
      if (c <= '[' && (c == '\n' || c == '[' || c == '<')) {
        break;
      }
    }
    return at;
  }

  private void scanStars(int line) {
    int end = line;
    while (in.at(end) == '*') {
      end++;
    }
    char next = in.at(end);
    int taskLevel = in.syntax.inlineTaskLevel();
    if (next == ' ' && (taskLevel == 0 || end - line < taskLevel)) {
      headlines.add(line);
    } else if (next != '\n' && (next < ' ' || next > '~')) {
      landmarks.falseHeadings().add(line);
    }
  }
}

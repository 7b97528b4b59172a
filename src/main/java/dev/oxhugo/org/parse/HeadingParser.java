package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Planning;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses a heading line with the planning line and property drawer under it. */
final class HeadingParser {
  /** A heading, the elements that hold its metadata, and the offset after them. */
  record Parsed(Heading heading, List<Element> metadata, int end) {}

  private HeadingParser() {}

  static Parsed parse(Buffer in, int begin, int limit) {
    List<Element> metadata = new ArrayList<>(2);
    int end = in.nextLine(begin);
    Planning planning = planning(in, end, limit);
    if (planning != null) {
      metadata.add(planning);
      end = in.nextLine(end);
    }
    PropertyDrawer drawer = propertyDrawer(in, end, limit);
    if (drawer != null) {
      metadata.add(drawer);
      end = in.backOverBlankLines(drawer.span().end(), end);
    }
    return new Parsed(
        heading(in, begin, planning, drawer == null ? List.of() : drawer.children()),
        metadata,
        end);
  }

  private static Heading heading(
      Buffer in, int begin, @Nullable Planning planning, List<NodeProperty> properties) {
    int level = Lines.stars(in, begin);
    int lineEnd = in.lineEnd(begin);
    int at = in.skipBlanks(begin + level);
    int wordEnd = in.skipNonSpace(at);
    String word = in.slice(at, wordEnd);
    Boolean done = in.at(wordEnd) == ' ' ? in.syntax.todoKeywords().get(word) : null;
    if (done != null) {
      at = in.skipBlanks(wordEnd);
    }
    String priority = "";
    if (at + 3 < lineEnd && in.has(at, "[#") && in.chars[at + 3] == ']') {
      priority = in.slice(at + 2, at + 3);
      at = in.skipBlanks(at + 4);
    }
    boolean commented = in.has(at, "COMMENT") && Chars.isBlankOrNewline(in.at(at + 7));
    if (commented) {
      at += 7;
    }
    int end = in.backOverWhitespace(lineEnd, at);
    boolean bare = done == null && priority.isEmpty() && !commented;
    int tagsBegin = tagsBegin(in, bare ? at - 1 : at, end);
    List<String> tags = new ArrayList<>();
    if (tagsBegin < end) {
      tags.addAll(Strings.split(in.slice(tagsBegin + 1, end - 1), ':'));
      tags.removeAll(List.of(""));
    }
    int titleBegin = in.skipBlanks(at, tagsBegin);
    int titleEnd = in.backOverWhitespace(tagsBegin, titleBegin);
    return new Heading(
        level,
        done == null ? null : word,
        done != null && done,
        priority,
        commented,
        in.slice(titleBegin, titleEnd),
        ObjectParser.parse(in, titleBegin, titleEnd, Restriction.TITLE),
        List.copyOf(tags),
        planning,
        properties);
  }

  private static int tagsBegin(Buffer in, int floor, int end) {
    if (in.chars[end - 1] != ':') {
      return end;
    }
    int at = end;
    while (at > floor) {
      int c = in.text.codePointBefore(at);
      if (!Chars.isAlnum(c) && "_@#%:".indexOf(c) < 0) {
        break;
      }
      at -= Character.charCount(c);
    }
    return at > floor && end - at > 2 && in.chars[at] == ':' && Chars.isBlank(in.chars[at - 1])
        ? at
        : end;
  }

  private static @Nullable Planning planning(Buffer in, int line, int limit) {
    int first = in.skipBlanks(line);
    if (line >= limit
        || !(in.hasWord(first, "closed:")
            || in.hasWord(first, "scheduled:")
            || in.hasWord(first, "deadline:"))) {
      return null;
    }
    int lineEnd = in.lineEnd(line);
    return new Planning(
        in.span(line, in.skipBlankLines(in.nextLine(line), limit)),
        planned(in, "CLOSED:", line, lineEnd),
        planned(in, "DEADLINE:", line, lineEnd),
        planned(in, "SCHEDULED:", line, lineEnd));
  }

  private static @Nullable Timestamp planned(Buffer in, String keyword, int line, int lineEnd) {
    int found = in.slice(line, lineEnd).lastIndexOf(keyword);
    return found < 0
        ? null
        : TimestampParser.parse(in, in.skipBlanks(line + found + keyword.length()), lineEnd);
  }

  /** A property drawer holds nothing but properties; anything else makes it an ordinary drawer. */
  static @Nullable PropertyDrawer propertyDrawer(Buffer in, int begin, int limit) {
    int opener = in.skipBlanks(begin);
    if (begin >= limit || !in.hasWord(opener, ":properties:") || !in.restIsBlank(opener + 12)) {
      return null;
    }
    List<NodeProperty> properties = new ArrayList<>();
    for (int line = in.nextLine(opener); line < limit; ) {
      int first = in.skipBlanks(line);
      int keyEnd = in.skipNonSpace(first);
      int next = in.nextLine(keyEnd);
      if (Lines.isDrawerEnd(in, first)) {
        return new PropertyDrawer(
            in.span(begin, in.skipBlankLines(next, limit)), List.copyOf(properties));
      }
      if (keyEnd - first < 3
          || in.chars[first] != ':'
          || in.chars[keyEnd - 1] != ':'
          || !Chars.isBlankOrNewline(in.at(keyEnd))) {
        return null;
      }
      properties.add(
          new NodeProperty(
              in.span(line, next), in.slice(first + 1, keyEnd - 1), in.trimmed(keyEnd, next)));
      line = next;
    }
    return null;
  }
}

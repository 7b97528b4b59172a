package dev.oxhugo.cite.bib;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Formatting inside a field. The CSL engine knows only strings, so each kind travels through it as
 * a pair of Unicode noncharacters, which no text may hold.
 */
public enum FieldMarkup {
  ITALIC("<i>", "</i>"),
  BOLD("<b>", "</b>"),
  SMALL_CAPS("<span style=\"font-variant:small-caps;\">", "</span>"),
  UNDERLINE("<span style=\"text-decoration:underline;\">", "</span>"),
  SUPERSCRIPT("<sup>", "</sup>"),
  SUBSCRIPT("<sub>", "</sub>"),
  /** Text whose letters keep their case. */
  NO_CASE("<span class=\"nocase\">", "</span>");

  private static final char FIRST = '\ufdd0';
  private static final List<FieldMarkup> ALL = List.of(values());

  private final String openingTag;
  private final String closingTag;

  FieldMarkup(String openingTag, String closingTag) {
    this.openingTag = openingTag;
    this.closingTag = closingTag;
  }

  /** The kind that a character opens or closes, or null. */
  public static @Nullable FieldMarkup of(char c) {
    return c >= FIRST && c < FIRST + 2 * ALL.size() ? ALL.get((c - FIRST) / 2) : null;
  }

  public static String strip(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      if (of(text.charAt(at)) == null) {
        out.append(text.charAt(at));
      }
    }
    return out.toString();
  }

  /** Reads the few HTML tags that CSL-JSON allows in a field. Any other tag stays text. */
  public static String fromTags(String field) {
    String text = strip(field).replace("<sc>", SMALL_CAPS.openingTag).replace("</sc>", "</span>");
    StringBuilder out = new StringBuilder();
    Deque<FieldMarkup> open = new ArrayDeque<>();
    for (int at = 0; at < text.length(); ) {
      FieldMarkup opening = null;
      for (FieldMarkup kind : ALL) {
        opening = text.startsWith(kind.openingTag, at) ? kind : opening;
      }
      if (opening != null) {
        open.push(opening);
        out.append(opening.opener());
        at += opening.openingTag.length();
      } else if (!open.isEmpty() && text.startsWith(open.element().closingTag, at)) {
        at += open.element().closingTag.length();
        out.append(open.pop().closer());
      } else {
        out.append(text.charAt(at++));
      }
    }
    open.forEach(kind -> out.append(kind.closer()));
    return out.toString();
  }

  public String around(String text) {
    return text.isEmpty() ? text : opener() + text + closer();
  }

  public char opener() {
    return (char) (FIRST + 2 * ALL.indexOf(this));
  }

  public char closer() {
    return (char) (opener() + 1);
  }

  public String openingTag() {
    return openingTag;
  }

  public String closingTag() {
    return closingTag;
  }
}

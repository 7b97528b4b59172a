package dev.oxhugo.page.markdown.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The characters of one paragraph, heading, cell or argument, each with its ink and places, and
 * with what is written instead of it. Rules see a character's neighbours across pieces here.
 */
final class Strand {
  /** The characters of one piece. */
  record Stretch(Ink ink, Set<Place> places, int start, int end) {}

  final Dialect dialect;
  final List<Stretch> stretches = new ArrayList<>();

  /** The emphases, each after those within it. */
  final List<Emphases.Marked> emphases = new ArrayList<>(0);

  /** The brackets in the text of links that have no partner there. */
  final BitSet loneBrackets = new BitSet(0);

  private final StringBuilder characters = new StringBuilder();
  private @Nullable String text;
  private @Nullable String @Nullable [] replacements;

  Strand(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Attributes as they are written in some place, outside any strand. */
  static String attributes(Dialect dialect, List<Attribute> attributes, Place place) {
    Strand strand = new Strand(dialect);
    for (Attribute attribute : attributes) {
      strand.addAttribute(attribute, EnumSet.of(place));
    }
    Hazards.defuse(strand);
    return strand.written(Math.min(1, strand.length()), strand.length());
  }

  /** The same for one value. */
  static String value(Dialect dialect, String value, Place place) {
    Strand strand = new Strand(dialect);
    strand.add(Ink.ATTRIBUTE, EnumSet.of(place), value);
    Hazards.defuse(strand);
    return strand.written(0, strand.length());
  }

  void add(Ink ink, Set<Place> places, String more) {
    if (!more.isEmpty()) {
      int start = characters.length();
      stretches.add(new Stretch(ink, places, start, start + more.length()));
      characters.append(more);
      text = null;
    }
  }

  /** Adds a blank and an attribute. */
  void addAttribute(Attribute attribute, Set<Place> places) {
    add(Ink.MARKUP, places, " " + attribute.key());
    if (attribute.form() != Attribute.Form.FLAG) {
      add(Ink.MARKUP, places, "=\"");
      boolean html = attribute.form() == Attribute.Form.HTML;
      add(html ? Ink.HTML_ATTRIBUTE : Ink.ATTRIBUTE, places, attribute.value());
      add(Ink.MARKUP, places, "\"");
    }
  }

  /** Takes the stretches from an index on for the text of a link. */
  void findLoneBrackets(int firstStretch) {
    Deque<Integer> open = new ArrayDeque<>(0);
    for (Stretch stretch : stretches.subList(firstStretch, stretches.size())) {
      for (int at = stretch.start; stretch.ink.isText() && at < stretch.end; at++) {
        char c = characters.charAt(at);
        if (c == '[') {
          open.push(at);
        } else if (c == ']' && open.poll() == null) {
          loneBrackets.set(at);
        }
      }
    }
    for (int at : open) {
      loneBrackets.set(at);
    }
  }

  int length() {
    return characters.length();
  }

  /** All the characters as they were added. */
  String text() {
    if (text == null) {
      text = characters.toString();
    }
    return text;
  }

  /** The character that was added at an offset. Before and after all of them is a line end. */
  char at(int offset) {
    return offset >= 0 && offset < characters.length() ? characters.charAt(offset) : '\n';
  }

  /** The stretch that holds an offset, which must lie within the strand. */
  Stretch stretchAt(int offset) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (stretches.get(middle).end <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return stretches.get(low);
  }

  Ink inkAt(int offset) {
    return offset >= 0 && offset < length() ? stretchAt(offset).ink : Ink.MARKUP;
  }

  /** Has something else written for one character. Nothing may be added afterwards. */
  void replace(int offset, String written) {
    if (replacements == null) {
      replacements = new String[length()];
    }
    replacements[offset] = written;
  }

  @Nullable String replacement(int offset) {
    return replacements == null || offset < 0 || offset >= replacements.length
        ? null
        : replacements[offset];
  }

  boolean isReplaced(int offset) {
    return replacement(offset) != null;
  }

  /** The code point that will be written just before an offset. */
  int writtenBefore(int offset) {
    if (offset <= 0) {
      return '\n';
    }
    String written = replacement(offset - 1);
    if (written == null) {
      return characters.codePointBefore(offset);
    }
    return written.isEmpty() ? writtenBefore(offset - 1) : written.charAt(written.length() - 1);
  }

  /** The first code point that will be written from an offset on. */
  int writtenFrom(int offset) {
    if (offset >= length()) {
      return '\n';
    }
    String written = replacement(offset);
    if (written == null) {
      return characters.codePointAt(offset);
    }
    return written.isEmpty() ? writtenFrom(offset + 1) : written.charAt(0);
  }

  /** What is written for the characters between two offsets, each at the edge of a stretch. */
  String written(int from, int to, @Nullable Veil veil) {
    if (veil == null) {
      return written(from, to);
    }
    StringBuilder out = new StringBuilder();
    for (Stretch stretch : stretches) {
      if (stretch.start >= from && stretch.end <= to) {
        out.append(veil.cover(stretch.ink.part(), written(stretch.start, stretch.end)));
      }
    }
    return out.toString();
  }

  private String written(int from, int to) {
    String all = text();
    @Nullable String[] instead = replacements;
    if (instead == null) {
      return all.substring(from, to);
    }
    StringBuilder out = new StringBuilder(to - from + 32);
    int copied = from;
    for (int at = from; at < to; at++) {
      if (instead[at] != null) {
        out.append(all.substring(copied, at)).append(instead[at]);
        copied = at + 1;
      }
    }
    return out.append(all.substring(copied, to)).toString();
  }
}

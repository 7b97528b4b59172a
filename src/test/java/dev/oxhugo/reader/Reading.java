package dev.oxhugo.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * What a reader sees of a post, in a form that both its Org tree and its HTML can be put in. This
 * class holds what may differ between the two: typographic quotes and dashes, and the amount of
 * white space.
 */
final class Reading {
  /** What stands between a glyph and the one before it. */
  enum Gap {
    NONE(""),
    SPACE(" "),
    LINE("¶");

    private final String shown;

    Gap(String shown) {
      this.shown = shown;
    }
  }

  /** The types of glyph. */
  enum GlyphType {
    TEXT,
    CODE,
    MATH,
    /** A bullet, cell border, image or the like. */
    SIGN
  }

  /** One character of prose, or a whole piece of code or TeX. */
  record Glyph(Gap gap, GlyphType type, String text, Style style) {}

  /** The blocks around a glyph, outermost first, and its emphasis. */
  record Style(String blocks, Set<String> marks) {
    static final Style PLAIN = new Style("", Set.of());

    Style inside(String block) {
      return new Style(blocks + "/" + block, marks);
    }

    Style with(String mark) {
      Set<String> more = new TreeSet<>(marks);
      more.add(mark);
      return new Style(blocks, more);
    }
  }

  /** Stands for the text of a link that has no description. */
  static final String LABEL = "‹label›";

  static final String IMAGE = "‹image›";

  private static final Map<Integer, String> TYPOGRAPHY =
      Map.of(
          (int) '‘', "'", (int) '’', "'", (int) '“', "\"", (int) '”', "\"", (int) '–', "--",
          (int) '—', "---", (int) '…', "...", (int) '«', "<<", (int) '»', ">>", 0x200B, "");
  private static final String SOFT_HYPHEN = "\u00AD";
  private static final Pattern TEX_COMMENT = Pattern.compile("(?m)(?<!\\\\)%.*\n");

  /** Two characters outside ASCII, of which one is CJK. A quote may have been a curly one. */
  private static final Pattern UNSPACED =
      Pattern.compile("[\\u2E80-\\uFFEF][\\P{ASCII}\"']|[\\P{ASCII}\"'][\\u2E80-\\uFFEF]");

  /** In other code, blanks at the end of a line can neither be seen nor change its meaning. */
  private static final Set<String> ENDING_BLANKS_COUNT = Set.of("diff", "make", "markdown");

  private final List<Glyph> glyphs = new ArrayList<>();
  private Gap gap = Gap.LINE;

  List<Glyph> glyphs() {
    return glyphs;
  }

  /** The index of the next glyph. */
  int position() {
    return glyphs.size();
  }

  static String plain(String prose) {
    StringBuilder plain = new StringBuilder();
    prose
        .replace(SOFT_HYPHEN, "\\-")
        .codePoints()
        .forEach(c -> plain.append(TYPOGRAPHY.getOrDefault(c, Character.toString(c))));
    return plain.toString();
  }

  void prose(String text, Style style) {
    for (int c : plain(text).codePoints().toArray()) {
      if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        add(GlyphType.TEXT, Character.toString(c), style);
      } else if (gap == Gap.NONE) {
        gap = Gap.SPACE;
      }
    }
  }

  void code(String text, Style style) {
    add(GlyphType.CODE, text.replaceAll("[ \t]*\n\\s*", " ").replaceAll("[ \t]+", " "), style);
  }

  void codeBlock(String code, String language, Style style) {
    String text =
        code.replaceAll(
            ENDING_BLANKS_COUNT.contains(language) ? "(?m)^[ \t]+$" : "(?m)[ \t]+$", "");
    newLine();
    add(GlyphType.CODE, text.replaceAll("\\A\n+|\n+\\z", ""), style.inside("pre"));
    newLine();
  }

  /** To TeX, all white space is alike, and a comment up to its line end is nothing. */
  void math(String tex, boolean display, Style style) {
    String spaced =
        TEX_COMMENT
            .matcher(tex)
            .replaceAll(" ")
            .strip()
            .replaceAll("\\s+", " ")
            .replaceAll("([<&]) ", "$1");
    if (display) {
      newLine();
    }
    add(GlyphType.MATH, display ? "\\[" + spaced + "\\]" : "\\(" + spaced + "\\)", style);
    if (display) {
      newLine();
    }
  }

  void sign(String name, Style style) {
    add(GlyphType.SIGN, name, style);
  }

  /** A sign that begins a line, and after which a new line or a space makes no difference. */
  void opener(String name, Style style) {
    newLine();
    sign(name, style);
    newLine();
  }

  void newLine() {
    gap = Gap.LINE;
  }

  private void add(GlyphType type, String text, Style style) {
    // Scripts without spaces between words lose the line ends of the source.
    boolean unspaced =
        gap == Gap.SPACE && UNSPACED.matcher(glyphs.get(glyphs.size() - 1).text() + text).matches();
    glyphs.add(new Glyph(unspaced ? Gap.NONE : gap, type, text, style));
    gap = Gap.NONE;
  }

  /** The glyphs in a range as text, with a line end shown as ¶. */
  String excerpt(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (Glyph glyph : glyphs.subList(Math.max(from, 0), Math.min(to, glyphs.size()))) {
      text.append(glyph.gap().shown).append(glyph.text());
    }
    return text.toString();
  }
}

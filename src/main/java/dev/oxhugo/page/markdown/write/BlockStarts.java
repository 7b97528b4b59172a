package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Keeps the lines of a paragraph from starting a block, as {@code 1)} or {@code ===} would. */
final class BlockStarts {
  /** From this indentation on, a line continues a paragraph or is code, whatever it starts with. */
  static final int CODE_INDENT = 4;

  private static final int MOST_DIGITS = 9;
  private static final int MOST_HASHES = 6;
  private static final int LONGEST_LABEL = 1000;

  private BlockStarts() {}

  static void prevent(Strand strand) {
    String text = strand.text();
    if (text.isEmpty() || !strand.stretches.get(0).places().contains(Place.PARAGRAPH)) {
      return;
    }
    boolean opening = true;
    for (int line = 0; line < text.length(); ) {
      int first = Strings.skipBlanks(text, line);
      int end = Strings.lineEnd(text, first);
      if (first < end && (opening || !Chars.isAsciiLetter(text.charAt(first)))) {
        guard(strand, line, first, end, opening);
      }
      opening = first == end;
      line = end + 1;
    }
  }

  private static void guard(Strand strand, int line, int first, int end, boolean opening) {
    Strand.Stretch stretch = strand.stretchAt(first);
    if (stretch.places().contains(Place.HTML) || stretch.ink() == Ink.RAW) {
      return;
    }
    // After a margin, a tab may be one column wide.
    if (!opening && first - line >= CODE_INDENT) {
      return;
    }
    if (opening && first > line && Indentation.of(strand.text(), line) >= CODE_INDENT) {
      for (int blank = line; blank < first; blank++) {
        strand.replace(blank, "");
      }
    }
    int culprit = strand.isReplaced(first) ? -1 : culprit(strand, first, end, opening);
    if (culprit < 0) {
      return;
    }
    Ink ink = strand.inkAt(culprit);
    boolean verbatim = ink == Ink.TEX || ink == Ink.PASSED || ink == Ink.CODE;
    // A backslash would keep Hugo from making a dash of two or three hyphens.
    if (!opening && (verbatim || strand.text().startsWith("--", culprit))) {
      strand.replace(first, " ".repeat(CODE_INDENT) + strand.at(first));
    } else if (ink.isText()) {
      (Chars.isAsciiPunctuation(strand.at(culprit)) ? Remedy.BACKSLASH : Remedy.NUMBER)
          .apply(strand, culprit);
    }
  }

  /** The offset of the character that makes a line the start of a block, or -1. */
  private static int culprit(Strand strand, int at, int end, boolean opening) {
    String text = strand.text();
    char c = text.charAt(at);
    if (Chars.isDigit(c)) {
      return numberedItem(text, at, opening);
    }
    if (c == '[') {
      return definitionColon(strand, at, end, opening);
    }
    boolean afterBullet = at == 0 && strand.stretches.get(0).places().contains(Place.ITEM);
    int run = at;
    while (run < end && text.charAt(run) == c) {
      run++;
    }
    boolean starts =
        switch (c) {
          case '+' -> endsWord(text, at + 1);
          case '*' -> endsWord(text, at + 1) || consistsOf("*", text, at, end);
          case ':' -> endsWord(text, at + 1) || (!opening && isTableRule(text, at, end));
          case '|' -> !opening && isTableRule(text, at, end);
          // A paragraph of three hyphens stays the rule that its writer means.
          case '-' ->
              endsWord(text, at + 1) || (isTableRule(text, at, end) && (!opening || afterBullet));
          case '=' -> !opening && consistsOf("=", text, at, end);
          case '~', '`' -> run - at >= 3;
          case '_' -> consistsOf("_", text, at, end) && text.lastIndexOf('_', end) >= at + 2;
          case '#' -> run - at <= MOST_HASHES && endsWord(text, run);
          case '>' -> true;
          case '<' -> HtmlSyntax.opensTag(text, at);
          case '{' -> strand.dialect.site().blockAttributes() && opensAttributes(text, at);
          default -> false;
        };
    return starts ? at : -1;
  }

  private static int numberedItem(String text, int at, boolean opening) {
    int dot = Strings.skipDigits(text, at);
    boolean item =
        dot < text.length()
            && dot - at <= MOST_DIGITS
            && ".)".indexOf(text.charAt(dot)) >= 0
            && endsWord(text, dot + 1)
            && (opening || Strings.leadingNumber(text, at) == 1);
    return item ? dot : -1;
  }

  /** Markdown shows nothing for {@code [label]: address}, or for a footnote mark and a colon. */
  private static int definitionColon(Strand strand, int at, int end, boolean opening) {
    String text = strand.text();
    int close = labelEnd(text, at);
    if (!text.startsWith("]:", close) || isTypedFootnote(strand, at)) {
      return -1;
    }
    if (text.startsWith("[^", at)) {
      return close < end ? close + 1 : -1;
    }
    List<String> words = Strings.words(text.substring(close + 2, Strings.lineEnd(text, close)));
    boolean address =
        words.size() < 2
            || "\"'(".indexOf(words.get(1).charAt(0)) >= 0
            || words.get(0).startsWith("<")
            || words.get(0).contains("{{");
    return opening && address ? close + 1 : -1;
  }

  /** Whether a Markdown footnote that the author has typed in prose starts at an offset. */
  static boolean isTypedFootnote(Strand strand, int at) {
    String text = strand.text();
    return text.startsWith("[^", at)
        && strand.inkAt(at) == Ink.PROSE
        && strand.dialect.typedFootnote().test(text.substring(at + 2, labelEnd(text, at)));
  }

  private static int labelEnd(String text, int open) {
    int close = open + 1;
    while (close < text.length() && close < open + LONGEST_LABEL && text.charAt(close) != ']') {
      close++;
    }
    return close;
  }

  /** Whether a brace starts what Goldmark may read as {@code {#id .class key=value}}. */
  static boolean opensAttributes(String text, int brace) {
    int first = Strings.skipWhitespace(text, brace + 1);
    if (first == text.length() || "}.#".indexOf(text.charAt(first)) >= 0) {
      return first < text.length();
    }
    int end = first;
    while (end < text.length()
        && (Chars.isAsciiAlnum(text.charAt(end)) || "_:.-".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return end > first && text.startsWith("=", Strings.skipWhitespace(text, end));
  }

  /** Also true of the hyphens that underline a heading. */
  private static boolean isTableRule(String text, int at, int end) {
    return consistsOf("-|:", text, at, end) && text.lastIndexOf('-', end) >= at;
  }

  private static boolean consistsOf(String characters, String text, int from, int to) {
    int at = from;
    while (at < to
        && (characters.indexOf(text.charAt(at)) >= 0 || Chars.isBlank(text.charAt(at)))) {
      at++;
    }
    return at == to;
  }

  private static boolean endsWord(String text, int at) {
    return at >= text.length() || Chars.isBlankOrNewline(text.charAt(at));
  }
}

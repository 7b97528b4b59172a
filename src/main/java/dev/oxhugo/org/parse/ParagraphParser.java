package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;

/** Parses paragraphs, which run until a line that starts something else. */
final class ParagraphParser {
  /** In lines. It keeps a text full of unclosed formulas linear. */
  private static final int LONGEST_FORMULA = 200;

  private final Buffer in;
  private final Closers closers;

  ParagraphParser(Buffer in, Closers closers) {
    this.in = in;
    this.closers = closers;
  }

  Paragraph parse(ElementStart start) {
    int end = in.nextLine(start.line());
    // An empty first line, as at the top of a block, is a paragraph by itself.
    if (in.at(start.line()) != '\n') {
      int unread = start.line();
      while (end < start.limit()) {
        if (interrupts(end, start.limit())) {
          unread = formulaEnd(unread, end, start.limit());
          if (unread < 0) {
            break;
          }
          end = unread;
        }
        end = in.nextLine(end);
      }
    }
    return new Paragraph(
        start.spanTo(in, end),
        start.affiliated(),
        ObjectParser.parse(in, start.line(), end, Restriction.STANDARD));
  }

  /**
   * The end of the display formula that is open at a line, or -1. Org would end the paragraph at an
   * environment or a minus sign in it, and so tear the formula apart.
   */
  private int formulaEnd(int from, int line, int limit) {
    String closer = in.restIsBlank(line) ? null : openFormula(in.slice(from, line));
    int at = line;
    for (int left = LONGEST_FORMULA; closer != null && left > 0 && at < limit; left--) {
      String text = in.trimmed(at, in.lineEnd(at));
      if (text.isEmpty() || text.startsWith("#+")) {
        break;
      }
      if (text.startsWith(closer) || text.endsWith(closer)) {
        return in.text.indexOf(closer, at) + closer.length();
      }
      at = in.nextLine(at);
    }
    return -1;
  }

  /** What closes the formula that some lines leave open, if it opens at the edge of one. */
  private static @Nullable String openFormula(String lines) {
    int opening = -1;
    String closer = null;
    for (int at = 0; at < lines.length(); at++) {
      if (closer != null && lines.startsWith(closer, at)) {
        closer = null;
        at++;
      } else if (closer == null && (lines.startsWith("\\[", at) || lines.startsWith("$$", at))) {
        closer = lines.charAt(at) == '$' ? "$$" : "\\]";
        opening = at++;
      }
    }
    boolean atEdge =
        closer != null
            && (Strings.skipBlanks(lines, Strings.lineStart(lines, opening)) == opening
                || lines.startsWith("\n", Strings.skipBlanks(lines, opening + 2)));
    return atEdge ? closer : null;
  }

  private boolean interrupts(int line, int limit) {
    int first = in.skipBlanks(line);
    return switch (in.at(first)) {
      case '\n', '|' -> true;
      case '*' -> Lines.stars(in, line) > 0 || Lines.bulletEnd(in, first) >= 0;
      case '[' -> Lines.footnoteLabelEnd(in, line) >= 0;
      case '%' -> in.has(line, "%%(");
      case '+' -> Lines.bulletEnd(in, first) >= 0 || Lines.isGridRule(in, first);
      case '-' -> Lines.bulletEnd(in, first) >= 0 || Lines.isRule(in, first);
      case '#' -> Lines.isMarked(in, first, '#') || startsBlockOrKeyword(line, first, limit);
      case ':' ->
          Lines.isMarked(in, first, ':')
              || (Lines.drawerName(in, first) != null && closers.drawer(line, limit) >= 0);
      case '\\' -> {
        String name = Lines.environmentName(in, first);
        yield name != null && closers.environment(name, line, limit) >= 0;
      }
      case 'C', 'c' -> Lines.isClock(in, first) || Lines.bulletEnd(in, first) >= 0;
      default -> Lines.bulletEnd(in, first) >= 0;
    };
  }

  private boolean startsBlockOrKeyword(int line, int first, int limit) {
    if (in.at(first + 1) != '+') {
      return false;
    }
    String block = Lines.blockName(in, first);
    if (block != null) {
      return closers.block(block, line, limit) >= 0;
    }
    String word = in.slice(first + 2, in.skipNonSpace(first + 2));
    if (word.indexOf('[') > 0) {
      int close = in.slice(first + 2, in.lineEnd(first)).lastIndexOf("]:");
      int open = word.lastIndexOf('[', close);
      if (open > 0) {
        return AffiliatedParser.takesOption(word.substring(0, open));
      }
    }
    return Lines.keywordColon(in, first) >= 0;
  }
}

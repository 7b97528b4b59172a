package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Paragraph;

/** Parses paragraphs, which run until a line that starts something else. */
final class ParagraphParser {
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
      while (end < start.limit() && !interrupts(end, start.limit())) {
        end = in.nextLine(end);
      }
    }
    return new Paragraph(
        start.spanTo(in, end),
        start.affiliated(),
        ObjectParser.parse(in, start.line(), end, Restriction.STANDARD));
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

package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.BabelCall;
import dev.oxhugo.org.tree.Clock;
import dev.oxhugo.org.tree.Comment;
import dev.oxhugo.org.tree.DiarySexp;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.HorizontalRule;
import dev.oxhugo.org.tree.InlineTask;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the elements of one section, choosing the parser for each by its first line. */
final class ElementParser {
  private final Buffer in;
  private final Closers closers;
  private final AffiliatedParser affiliated;
  private final ParagraphParser paragraphs;
  private final BlockParser blocks;
  private final ListParser lists;
  private final TableParser tables;
  private int depth;

  ElementParser(Buffer in, int begin, int end) {
    this.in = in;
    this.closers = new Closers(in, begin, end);
    this.affiliated = new AffiliatedParser(in);
    this.paragraphs = new ParagraphParser(in, closers);
    this.blocks = new BlockParser(in, closers, this);
    this.lists = new ListParser(in, closers, this);
    this.tables = new TableParser(in);
  }

  /** The elements of a range, the first of which may have been parsed already. */
  List<Element> elementsAfter(List<Element> opening, int begin, int end) {
    if (opening.isEmpty()) {
      return elements(begin, end, null);
    }
    List<Element> all = new ArrayList<>(opening);
    all.addAll(elements(opening.get(opening.size() - 1).span().end(), end, null));
    return List.copyOf(all);
  }

  /** The elements of a range; within an item, {@code ends} are those of the outermost list. */
  List<Element> elements(int begin, int end, @Nullable ItemEnds ends) {
    in.checkDepth(depth++, begin);
    List<Element> found = new ArrayList<>();
    for (int at = begin; at < end; ) {
      Element element = element(at, end, ends);
      found.add(element);
      at = element.span().end();
    }
    depth--;
    return List.copyOf(found);
  }

  private Element element(int begin, int limit, @Nullable ItemEnds ends) {
    if (!in.startsLine(begin)) {
      return paragraphs.parse(new ElementStart(begin, Affiliated.NONE, begin, begin, limit));
    }
    int first = in.skipBlanks(begin);
    char c = in.at(first);
    if (c == '#' && Lines.isMarked(in, first, '#')) {
      return new Comment(
          in.span(begin, in.skipBlankLines(markedLinesEnd(begin, limit, '#'), limit)));
    }
    if ((c == 'C' || c == 'c') && Lines.isClock(in, first)) {
      return clock(begin, first, limit);
    }
    if (c == '*' && Lines.stars(in, begin) > 0) {
      return inlineTask(begin, limit);
    }
    Affiliated keywords = c == '#' ? affiliated.parse(begin, limit) : Affiliated.NONE;
    int line = Math.max(begin, keywords.end());
    ElementStart start = new ElementStart(begin, keywords, line, in.skipBlanks(line), limit);
    Element element = marked(start, ends);
    return element != null ? element : paragraphs.parse(start);
  }

  private @Nullable Element marked(ElementStart start, @Nullable ItemEnds ends) {
    int first = start.first();
    char c = in.at(first);
    if (Lines.isItem(in, start.line(), first)) {
      return lists.parse(start, ends);
    }
    return switch (c) {
      case '\\' -> blocks.environment(start);
      case ':' -> Lines.isMarked(in, first, ':') ? fixedWidth(start) : blocks.drawer(start);
      case '#' -> hashed(start);
      case '[' -> footnoteDefinition(start);
      case '-' ->
          Lines.isRule(in, first) ? new HorizontalRule(oneLine(start), start.affiliated()) : null;
      case '%' ->
          in.has(start.line(), "%%(")
              ? new DiarySexp(oneLine(start), start.affiliated(), restOfLine(first))
              : null;
      case '|' -> tables.orgTable(start);
      case '+' -> tables.gridTable(start);
      default -> null;
    };
  }

  private @Nullable Element hashed(ElementStart start) {
    int first = start.first();
    String block = Lines.blockName(in, first);
    if (block != null) {
      return blocks.block(start, block);
    }
    if (in.hasWord(first, "#+call:")) {
      return new BabelCall(oneLine(start), start.affiliated(), restOfLine(first + 7));
    }
    if (in.hasWord(first, "#+begin:") && Chars.isWord(in.at(in.skipBlanks(first + 8)))) {
      return blocks.dynamicBlock(start);
    }
    int colon = Lines.keywordColon(in, first);
    return colon < 0
        ? null
        : new Keyword(
            oneLine(start),
            start.affiliated(),
            Strings.upper(in.slice(first + 2, colon)),
            restOfLine(colon + 1));
  }

  private Span oneLine(ElementStart start) {
    return start.spanTo(in, in.nextLine(start.line()));
  }

  private String restOfLine(int from) {
    return in.trimmed(from, in.lineEnd(from));
  }

  private int markedLinesEnd(int begin, int limit, char mark) {
    int line = begin;
    while (line < limit && Lines.isMarked(in, in.skipBlanks(line), mark)) {
      line = in.nextLine(line);
    }
    return line;
  }

  private FixedWidth fixedWidth(ElementStart start) {
    int end = markedLinesEnd(start.line(), start.limit(), ':');
    List<String> lines = new ArrayList<>();
    for (int line = start.line(); line < end; line = in.nextLine(line)) {
      int lineEnd = in.lineEnd(line);
      lines.add(in.slice(Math.min(in.skipBlanks(line) + 2, lineEnd), lineEnd));
    }
    return new FixedWidth(start.spanTo(in, end), start.affiliated(), String.join("\n", lines));
  }

  private Clock clock(int begin, int first, int limit) {
    int lineEnd = in.lineEnd(first);
    String line = in.slice(first, lineEnd);
    int arrow = line.indexOf(" => ");
    return new Clock(
        in.span(begin, in.skipBlankLines(in.nextLine(first), limit)),
        TimestampParser.parse(in, first + 7, lineEnd),
        arrow < 0 ? null : Strings.trim(line.substring(arrow + 4)));
  }

  private InlineTask inlineTask(int begin, int limit) {
    int below = in.nextLine(begin);
    int closer = below;
    while (closer < limit && Lines.stars(in, closer) == 0) {
      closer = in.nextLine(closer);
    }
    boolean closed =
        closer < limit && restOfLine(closer + Lines.stars(in, closer)).equalsIgnoreCase("END");
    int contentsEnd = closed ? closer : below;
    HeadingParser.Parsed parsed = HeadingParser.parse(in, begin, contentsEnd);
    List<Element> children =
        elementsAfter(parsed.metadata(), in.skipBlankLines(below, contentsEnd), contentsEnd);
    return new InlineTask(
        in.span(begin, in.skipBlankLines(closed ? in.nextLine(closer) : below, limit)),
        parsed.heading(),
        children);
  }

  private @Nullable FootnoteDefinition footnoteDefinition(ElementStart start) {
    int labelEnd = Lines.footnoteLabelEnd(in, start.line());
    if (labelEnd < 0) {
      return null;
    }
    int end = footnoteEnd(start);
    int text = in.skipWhitespace(labelEnd + 1, end);
    boolean sameLine = text < in.lineEnd(labelEnd);
    List<Element> children = List.of();
    if (text != end) {
      int contentsBegin = sameLine ? text : in.lineStart(text);
      children = elements(contentsBegin, in.backOverBlankLines(end, text), null);
    }
    return new FootnoteDefinition(
        in.span(start.begin(), end),
        start.affiliated(),
        in.slice(start.line() + 4, labelEnd),
        sameLine,
        children);
  }

  /** A definition runs to the next one, to a heading, or to two blank lines. */
  private int footnoteEnd(ElementStart start) {
    int keywordsBegin = -1;
    for (int line = in.nextLine(start.line()); line < start.limit(); ) {
      int next = in.nextLine(line);
      if (Lines.stars(in, line) > 0) {
        return line;
      }
      if (Lines.footnoteLabelEnd(in, line) >= 0) {
        return keywordsBegin < 0 ? line : keywordsBegin;
      }
      if (in.restIsBlank(line) && next < start.limit() && in.restIsBlank(next)) {
        return in.skipBlankLines(line, start.limit());
      }
      if (!affiliated.isAt(line)) {
        keywordsBegin = -1;
      } else if (keywordsBegin < 0) {
        keywordsBegin = line;
      }
      line = next;
    }
    return start.limit();
  }
}

package dev.oxhugo.org.parse;

import dev.oxhugo.org.tree.Comment;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.Section;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Splits a text into headlines and sections. */
final class OutlineParser {
  private final Buffer in;
  private final int length;
  private final LandmarkScanner scanner;
  private final Iterator<Integer> starts;

  /** The start of the next headline, or the end of the text. */
  private int next;

  OutlineParser(Buffer in) {
    this.in = in;
    this.length = in.chars.length;
    this.scanner = new LandmarkScanner(in);
    this.starts = scanner.headlines.iterator();
  }

  Document document() {
    next = nextHeadline();
    int begin = in.skipBlankLines(0, next);
    if (begin == next) {
      return new Document(in.source, List.of(), null, headlines(0, 0), scanner.landmarks);
    }
    int contentsEnd = in.backOverBlankLines(next, begin);
    List<Element> opening = new ArrayList<>(2);
    int at = begin;
    while (at < contentsEnd && Lines.isMarked(in, in.skipBlanks(at), '#')) {
      at = in.nextLine(at);
    }
    PropertyDrawer drawer =
        at > begin || begin == 0 ? HeadingParser.propertyDrawer(in, at, contentsEnd) : null;
    if (drawer != null) {
      if (at > begin) {
        opening.add(new Comment(in.span(begin, at)));
      }
      opening.add(drawer);
    }
    Section section = section(begin, contentsEnd, opening);
    return new Document(
        in.source,
        drawer == null ? List.of() : drawer.children(),
        section,
        headlines(0, 0),
        scanner.landmarks);
  }

  private List<Headline> headlines(int parentLevel, int depth) {
    List<Headline> found = new ArrayList<>();
    while (next < length && Lines.stars(in, next) > parentLevel) {
      in.checkDepth(depth + 1, next);
      found.add(headline(depth + 1));
    }
    return List.copyOf(found);
  }

  private Headline headline(int depth) {
    int begin = next;
    int below = in.nextLine(begin);
    next = nextHeadline();
    int sectionBegin = in.skipBlankLines(below, next);
    int contentsEnd = sectionBegin < next ? in.backOverBlankLines(next, sectionBegin) : below;
    HeadingParser.Parsed parsed = HeadingParser.parse(in, begin, contentsEnd);
    Section section =
        sectionBegin < next ? section(sectionBegin, contentsEnd, parsed.metadata()) : null;
    List<Headline> children = headlines(parsed.heading().level(), depth);
    return new Headline(in.span(begin, next), parsed.heading(), parsed.end(), section, children);
  }

  private Section section(int begin, int contentsEnd, List<Element> opening) {
    return new Section(
        in.span(begin, next),
        () -> new ElementParser(in, begin, contentsEnd).elementsAfter(opening, begin, contentsEnd));
  }

  private int nextHeadline() {
    return starts.hasNext() ? starts.next() : length;
  }
}

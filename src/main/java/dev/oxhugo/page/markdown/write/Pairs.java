package dev.oxhugo.page.markdown.write;

import dev.oxhugo.hugo.GoldmarkOptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Keeps marks in text from pairing up, with one another or with the markers of an emphasis. */
final class Pairs {
  /** Which of two marks is escaped. In TeX it is always both. */
  enum Yielding {
    OPENER,
    CLOSER,
    BOTH
  }

  /** A mark, the fewest of it in a row that count, and whether a site reads it. */
  record Rule(char mark, int shortest, Yielding yielding, Predicate<GoldmarkOptions> isRead) {}

  /** Marks in a row, all of them text. */
  private record Marks(int start, int end, boolean opens, boolean closes) {}

  private Pairs() {}

  static void separate(Strand strand, Rule rule) {
    if (!rule.isRead.test(strand.dialect.site()) || strand.text().indexOf(rule.mark) < 0) {
      return;
    }
    List<Marks> all = find(strand, rule);
    if (all.isEmpty()) {
      return;
    }
    int firstOpener = strand.length();
    int lastCloser = -1;
    for (Marks marks : all) {
      firstOpener = marks.opens ? Math.min(firstOpener, marks.start) : firstOpener;
      lastCloser = marks.closes ? marks.start : lastCloser;
    }
    BitSet emphasised = new BitSet();
    int lastFalseCloser = -1;
    for (Emphases.Marked marked : strand.emphases) {
      int opening = marked.opening();
      if (strand.at(opening) == rule.mark && !strand.isReplaced(opening)) {
        emphasised.set(opening, marked.closing());
        if (Flanking.of(strand, opening, opening + marked.width()).mayClose()) {
          lastFalseCloser = Math.max(lastFalseCloser, opening);
        }
      }
    }
    for (Marks marks : all) {
      Yielding yielding = strand.inkAt(marks.start) == Ink.TEX ? Yielding.BOTH : rule.yielding;
      boolean touches = touchesMarker(strand, marks, rule.mark);
      // Goldmark sees no marker of tildes after a tilde, even an escaped one.
      Remedy remedy = touches && rule.mark == '~' ? Remedy.NUMBER : Remedy.BACKSLASH;
      boolean unsafe =
          touches
              || ((marks.opens || marks.closes) && emphasised.get(marks.start))
              || (marks.opens && marks.start < lastFalseCloser)
              || (marks.opens && marks.start < lastCloser && yielding != Yielding.CLOSER)
              || (marks.closes && marks.start > firstOpener && yielding != Yielding.OPENER);
      for (int at = marks.start; unsafe && at < marks.end; at++) {
        remedy.apply(strand, at);
      }
    }
  }

  private static List<Marks> find(Strand strand, Rule rule) {
    List<Marks> all = new ArrayList<>();
    String text = strand.text();
    for (int start = text.indexOf(rule.mark); start >= 0; ) {
      int end = start;
      while (strand.at(end) == rule.mark && isLive(strand, end)) {
        end++;
      }
      if (end - start >= rule.shortest && !BlockStarts.isTypedFootnote(strand, start - 1)) {
        Flanking flanking = Flanking.of(strand, start, end);
        all.add(new Marks(start, end, flanking.mayOpen(), flanking.mayClose()));
      }
      start = text.indexOf(rule.mark, Math.max(end, start + 1));
    }
    return all;
  }

  private static boolean isLive(Strand strand, int at) {
    Strand.Stretch stretch = strand.stretchAt(at);
    return stretch.ink().isText()
        && stretch.places().contains(Place.MARKDOWN)
        && !strand.isReplaced(at);
  }

  private static boolean touchesMarker(Strand strand, Marks marks, char mark) {
    return (strand.writtenBefore(marks.start) == mark
            && strand.inkAt(marks.start - 1) == Ink.MARKER)
        || (strand.writtenFrom(marks.end) == mark && strand.inkAt(marks.end) == Ink.MARKER);
  }
}

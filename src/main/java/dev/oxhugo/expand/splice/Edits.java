package dev.oxhugo.expand.splice;

import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Replacements to make in a range of a source, given in any order. */
public final class Edits {
  private record Edit(int begin, int end, Source replacement) implements Comparable<Edit> {
    @Override
    public int compareTo(Edit other) {
      return begin != other.begin
          ? Integer.compare(begin, other.begin)
          : Integer.compare(end, other.end);
    }
  }

  private final Span range;
  private final List<Edit> edits = new ArrayList<>();

  public Edits(Span range) {
    this.range = range;
  }

  public int begin() {
    return range.begin();
  }

  public boolean isEmpty() {
    return edits.isEmpty();
  }

  /** An edit outside the range, or inside an earlier edit, has no effect. */
  public void replace(int begin, int end, Source replacement) {
    if (begin >= range.begin() && begin <= range.end()) {
      edits.add(new Edit(begin, Math.min(end, range.end()), replacement));
    }
  }

  public void replace(int begin, int end, String replacement) {
    replace(begin, end, SplicedSource.generated(replacement, new Position(range.source(), begin)));
  }

  public Source apply() {
    Collections.sort(edits);
    SplicedSource.Builder builder = new SplicedSource.Builder();
    int at = range.begin();
    for (Edit edit : edits) {
      if (edit.begin >= at) {
        builder.copy(range.source(), at, edit.begin).insert(edit.replacement);
        at = edit.end;
      }
    }
    return builder.copy(range.source(), at, range.end()).build();
  }
}

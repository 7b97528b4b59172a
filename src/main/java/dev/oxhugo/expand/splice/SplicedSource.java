package dev.oxhugo.expand.splice;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text put together from pieces of other sources, in which each piece remembers its origin. */
public final class SplicedSource implements Source {
  /** How a piece relates to the place that it points at. */
  private enum Relation {
    COPIED,
    INSERTED,
    GENERATED
  }

  private record Piece(int start, Source source, int offset, Relation relation) {}

  private final String text;
  private final List<Piece> pieces;

  private SplicedSource(String text, List<Piece> pieces) {
    this.text = text;
    this.pieces = pieces;
  }

  /** Text that is in no file, all of which is reported at one position. */
  public static Source generated(String text, Position at) {
    return new Builder().generate(text, at).build();
  }

  /** Where the text at an offset is written in the post's own file; null if it was brought in. */
  public static @Nullable Position written(Source source, int offset) {
    if (!(source instanceof SplicedSource spliced)) {
      return new Position(source, offset);
    }
    Piece piece = spliced.pieceAt(offset);
    return piece.relation == Relation.COPIED
        ? written(piece.source, piece.offset + offset - piece.start)
        : null;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Location locate(int offset) {
    Piece piece = pieceAt(offset);
    return piece.source.locate(
        piece.relation == Relation.GENERATED ? piece.offset : piece.offset + offset - piece.start);
  }

  private Piece pieceAt(int offset) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).start <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return pieces.get(low);
  }

  /** Takes at least one piece. */
  public static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private final List<Piece> pieces = new ArrayList<>();

    Builder copy(Source source, int begin, int end) {
      pieces.add(new Piece(text.length(), source, begin, Relation.COPIED));
      text.append(source.text().substring(begin, end));
      return this;
    }

    public Builder insert(Source source) {
      pieces.add(new Piece(text.length(), source, 0, Relation.INSERTED));
      text.append(source.text());
      return this;
    }

    public Builder generate(String generated, Position at) {
      pieces.add(new Piece(text.length(), at.source(), at.offset(), Relation.GENERATED));
      text.append(generated);
      return this;
    }

    public Source build() {
      return new SplicedSource(text.toString(), pieces);
    }
  }
}

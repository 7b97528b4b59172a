package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects pieces. Those of plain text and of tags have methods of their own. */
public final class Pieces {
  private final List<Piece> list = new ArrayList<>();

  /** Whether the pieces are nothing but white space. */
  public static boolean isBlank(List<Piece> pieces) {
    for (Piece piece : pieces) {
      boolean blank =
          (piece instanceof Piece.Prose prose && Strings.isBlank(prose.text()))
              || (piece instanceof Piece.Raw raw && Strings.isBlank(raw.text()));
      if (!blank) {
        return false;
      }
    }
    return true;
  }

  /** Whether there is a piece of some type, at any depth. */
  public static boolean holds(List<Piece> pieces, Class<? extends Piece> type) {
    for (Piece piece : pieces) {
      if (type.isInstance(piece) || holds(piece.children(), type)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any piece is spelled in one way in Markdown and in another in HTML. */
  public static boolean hasMarks(List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (!(piece instanceof Piece.Prose
          || piece instanceof Piece.Sign
          || piece instanceof Piece.Markup
          || piece instanceof Piece.Tag
          || piece instanceof Piece.Raw
          || piece instanceof Piece.Shortcode)) {
        return true;
      }
    }
    return false;
  }

  static boolean hasTagsOrLinks(List<Piece> pieces) {
    return holds(pieces, Piece.Tag.class)
        || holds(pieces, Piece.Raw.class)
        || holds(pieces, Piece.Hyperlink.class)
        || holds(pieces, Piece.Image.class)
        || holds(pieces, Piece.FootnoteMark.class);
  }

  /** Without the white space at the end, and with {@code atStart} that of prose at the start. */
  public static List<Piece> trimmed(List<Piece> pieces, boolean atStart) {
    List<Piece> kept = new ArrayList<>(pieces);
    while (!kept.isEmpty() && isBlank(kept.subList(kept.size() - 1, kept.size()))) {
      kept.remove(kept.size() - 1);
    }
    while (atStart && !kept.isEmpty() && isBlank(kept.subList(0, 1))) {
      kept.remove(0);
    }
    int last = kept.size() - 1;
    if (last >= 0 && kept.get(last) instanceof Piece.Prose prose) {
      kept.set(last, new Piece.Prose(prose.text().substring(0, Strings.trimmedEnd(prose.text()))));
    } else if (last >= 0 && kept.get(last) instanceof Piece.Raw raw) {
      kept.set(last, new Piece.Raw(raw.text().substring(0, Strings.trimmedEnd(raw.text()))));
    }
    if (atStart && last >= 0 && kept.get(0) instanceof Piece.Prose prose) {
      kept.set(0, new Piece.Prose(prose.text().substring(Strings.skipWhitespace(prose.text(), 0))));
    }
    return kept;
  }

  public Pieces add(Piece piece) {
    list.add(piece);
    return this;
  }

  public Pieces add(List<Piece> pieces) {
    list.addAll(pieces);
    return this;
  }

  public Pieces prose(String text) {
    return text.isEmpty() ? this : add(new Piece.Prose(text));
  }

  public Pieces markup(String text) {
    return text.isEmpty() ? this : add(new Piece.Markup(text));
  }

  public Pieces open(String element) {
    return open(element, List.of());
  }

  public Pieces open(String element, String classes) {
    return open(element, List.of(new Attribute("class", classes)));
  }

  public Pieces open(String element, List<Attribute> attributes) {
    return add(new Piece.Tag(element, attributes, Piece.Tag.Shape.OPENING));
  }

  public Pieces close(String element) {
    return add(new Piece.Tag(element, List.of(), Piece.Tag.Shape.CLOSING));
  }

  /** An element that has no closing tag. */
  public Pieces lone(String element, List<Attribute> attributes) {
    return add(new Piece.Tag(element, attributes, Piece.Tag.Shape.VOID));
  }

  /** An empty element to link to. */
  public Pieces anchor(String element, String id) {
    return open(element, List.of(new Attribute("id", id))).close(element);
  }

  public List<Piece> list() {
    return list;
  }

  public Block.Run run() {
    return new Block.Run(list);
  }

  /** Decides what stands for one piece. */
  public interface Rewriter {
    /** {@code next} is the sibling after the piece, and {@code out} has those before it. */
    void add(Piece piece, @Nullable Piece next, Pieces out);
  }

  /** A copy in which a rewriter has had its say on each piece that holds no others. */
  public static List<Piece> rewrite(List<Piece> pieces, Rewriter rewriter) {
    Pieces out = new Pieces();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.children().isEmpty()) {
        rewriter.add(piece, i + 1 < pieces.size() ? pieces.get(i + 1) : null, out);
      } else {
        out.add(piece.withChildren(rewrite(piece.children(), rewriter)));
      }
    }
    return out.list;
  }

  public @Nullable Piece last() {
    return list.isEmpty() ? null : list.get(list.size() - 1);
  }

  /** Lines of code within {@code pre}, with the blanks at their ends if the language needs them. */
  public Pieces code(String text, String language) {
    boolean kept = Fences.keepsTrailingBlanks(text + "\n", language);
    String lineEnd = "";
    for (String line : Strings.split(text, '\n')) {
      int end = kept ? Strings.trimmedEnd(line) : line.length();
      prose(lineEnd + line.substring(0, end));
      markup(line.substring(end).replace(" ", "&#32;").replace("\t", "&#9;"));
      lineEnd = "\n";
    }
    return this;
  }
}

package dev.oxhugo.page.markdown.write;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a page that takes whole lines. In a list of them, one blank line parts each from the
 * next, unless a {@link Spacing} stands between.
 */
public sealed interface Block {
  /** The blocks within this one. */
  default List<Block> children() {
    return List.of();
  }

  /** Lines of pieces: a paragraph, or HTML if a tag makes Goldmark take them for that. */
  record Run(List<Piece> pieces) implements Block {}

  /** A heading of a level from 1 to 6. */
  record Title(int level, List<Piece> pieces, @Nullable String id) implements Block {}

  /**
   * Lines of code, each with its line feed.
   *
   * @param language as Hugo's highlighter calls it
   * @param orgLanguage as the author called it
   * @param fenced false to ask for the {@code highlight} shortcode
   */
  record Listing(
      String text,
      String language,
      String orgLanguage,
      boolean fenced,
      List<Attribute> attributes,
      List<Option> options)
      implements Block {
    /** An option for the highlighter. One of {@code hl_lines} has commas between its ranges. */
    public record Option(String key, String value) {}
  }

  /**
   * A table.
   *
   * @param alignments for each column {@code l}, {@code c}, {@code r} or none of these
   * @param headed whether the first row is the header
   */
  record Grid(List<List<List<Piece>>> rows, String alignments, boolean headed, boolean padded)
      implements Block {}

  /** A block quote, which is an alert of some kind unless that is empty. */
  record Quote(String alert, List<Block> children) implements Block {}

  /**
   * An item of a list.
   *
   * @param marker the bullet or number, with the blanks after it
   * @param first whether it starts a list
   */
  record Bullet(String marker, boolean first, List<Block> children) implements Block {}

  /** A term and what it means. */
  record Definition(List<Piece> term, List<Block> children) implements Block {}

  /** The text of a footnote. */
  record Footnote(int number, List<Block> children) implements Block {}

  /** Blocks with one margin on their first line and another on the rest. */
  record Indented(String first, String margin, List<Block> children) implements Block {}

  /** The blocks between the tags of a shortcode, which Hugo renders apart from the page. */
  record Enclosed(List<Block> children) implements Block {}

  /** HTML that the author wrote, and that is to reach the page whole. */
  record RawHtml(String text) implements Block {}

  /** The blocks that hold nothing. */
  enum Mark implements Block {
    RULE,
    /** Where Hugo ends the summary. */
    DIVIDER,
    /** Parts a list from what follows it. */
    LIST_END,
    /** Lets fences be short again; see {@link Fences}. */
    SHORT_FENCES
  }

  /** How near the next block should be. The writer parts the two further if Goldmark needs it. */
  enum Spacing implements Block {
    ONE_MORE_LINE,
    NEXT_LINE,
    /** On the next line, without the margin of any quote or item that the two are in. */
    LAZY_LINE,
    AFTER_SPACE,
    ADJOINING
  }
}

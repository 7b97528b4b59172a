package dev.oxhugo.page.markdown.write;

/** Changes the written parts of a page by their kind, as when Pandoc must not see them. */
public interface Veil {
  /** What a part is. */
  enum Part {
    TEXT,
    /** Code within a line, or the author's own markup. Either may hold shortcodes. */
    VERBATIM,
    SHORTCODE,
    /** TeX that is escaped for Markdown. */
    TEX,
    /** TeX that is not. */
    RAW_TEX,
    /** The id of a heading that Hugo would not derive from its text. */
    ANCHOR,
    /** A fence that any reader of Markdown will recognise. */
    PLAIN_FENCE,
    /** Any other code block. */
    LISTING
  }

  /** Shows shortcodes rather than having Hugo run them. */
  Veil INERT_SHORTCODES = (part, written) -> ShortcodesInCode.inert(written);

  String cover(Part part, String written);

  /** Whether the page goes to a reader that sees a block only after a blank line. */
  default boolean needsBlankLines() {
    return false;
  }
}

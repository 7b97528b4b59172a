package dev.oxhugo.page.markdown.write;

/** What the characters of a piece are, which decides what may be done to them. */
enum Ink {
  PROSE,
  SIGN,
  /** Code between tags, where neither Markdown nor the typographer may touch it. */
  LITERAL,
  /** Code between backticks. */
  CODE,
  /** TeX that Goldmark reads as text. */
  TEX,
  /** TeX that Goldmark passes through, or that stands in HTML. */
  PASSED,
  ADDRESS,
  /** A bracket around an address, which stays only if Goldmark needs it. */
  SPARE_ANGLE,
  /** The title of a Markdown link. */
  TITLE,
  ATTRIBUTE,
  /** An attribute in which the author may have typed character references. */
  HTML_ATTRIBUTE,
  /** The marks of emphasis. */
  MARKER,
  FOOTNOTE,
  HEADING_ID,
  /** The id of a heading whose text is plain enough to give the same one. */
  DERIVABLE_ID,
  MARKUP,
  SHORTCODE,
  RAW;

  /** Whether Goldmark looks for markup in it, and an escape keeps it from finding any. */
  boolean isText() {
    return this == PROSE || this == SIGN || this == LITERAL || this == TEX;
  }

  Veil.Part part() {
    return switch (this) {
      case CODE, RAW -> Veil.Part.VERBATIM;
      case SHORTCODE -> Veil.Part.SHORTCODE;
      case TEX -> Veil.Part.TEX;
      case PASSED -> Veil.Part.RAW_TEX;
      case HEADING_ID -> Veil.Part.ANCHOR;
      default -> Veil.Part.TEXT;
    };
  }
}

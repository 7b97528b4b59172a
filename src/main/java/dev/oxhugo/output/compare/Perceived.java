package dev.oxhugo.output.compare;

/** One thing that a reader gets from the body of a page. */
record Perceived(Kind kind, String text) {
  enum Kind {
    /** In Chinese and Japanese, which part no words, a single character. */
    WORD,
    PUNCTUATION,
    /** A blank or a sign of Markdown's, which faulty markup leaves in the text. */
    MARK,
    /** A known defect of old pages, such as the language {@code nil}. */
    FLAW,
    EMPHASIS,
    STRUCTURE,
    LINK,
    /** By the name of its file. */
    IMAGE,
    IMAGE_FOLDER,
    ANCHOR,
    SHORTCODE
  }

  static final Perceived BLANK = new Perceived(Kind.MARK, " ");
}

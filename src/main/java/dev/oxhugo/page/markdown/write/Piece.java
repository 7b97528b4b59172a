package dev.oxhugo.page.markdown.write;

import java.util.List;

/** A part of running text. It says what is to be shown, and the writer chooses the spelling. */
public sealed interface Piece {
  /** The pieces within this one. */
  default List<Piece> children() {
    return List.of();
  }

  /** The same piece around other pieces. */
  default Piece withChildren(List<Piece> replaced) {
    if (this instanceof Styled styled) {
      return new Styled(styled.style, replaced);
    }
    if (this instanceof Hyperlink link) {
      return new Hyperlink(link.address, replaced, link.form, link.attributes);
    }
    return this instanceof AsHtml ? new AsHtml(replaced) : this;
  }

  /** Prose, which is escaped as freely as ox-hugo escapes it. */
  record Prose(String text) implements Piece {}

  /** Text that is escaped only where it must be. */
  record Sign(String text) implements Piece {}

  /** Code within a line. The language may be empty. */
  record Code(String text, String language, Code.Form form) implements Piece {
    /** What stands around the code. */
    public enum Form {
      SPAN,
      KEYS,
      /** Nothing, since a template has put it in a place of its own. */
      BARE
    }
  }

  /**
   * TeX without its delimiters.
   *
   * @param opening the delimiter that the author wrote, which is kept if the site has it
   */
  record Tex(String text, Tex.Form form, String opening) implements Piece {
    /** The kinds of TeX, which differ in their delimiters. */
    public enum Form {
      INLINE,
      DISPLAY,
      ENVIRONMENT,
      COMMAND
    }
  }

  /** Text in a style that Markdown has marks for. */
  record Styled(Style style, List<Piece> children) implements Piece {
    /** Each style's marks, and the element that stands in where they would not work. */
    public enum Style {
      BOLD("**", "b"),
      TERM("**", "strong"),
      ITALIC("_", "i"),
      STRUCK("~~", "del");

      final String marker;
      final String element;

      Style(String marker, String element) {
        this.marker = marker;
        this.element = element;
      }
    }
  }

  /**
   * A link. One without children shows its address.
   *
   * @param attributes at most a title, unless the form is an element
   */
  record Hyperlink(
      Address address, List<Piece> children, Hyperlink.Form form, List<Attribute> attributes)
      implements Piece {
    /** How a link is written where there is a choice. */
    public enum Form {
      MARKDOWN,
      /** As its address alone, if Goldmark will make a link of that. */
      BARE,
      ELEMENT
    }

    public Hyperlink(Address address, List<Piece> children) {
      this(address, children, Hyperlink.Form.MARKDOWN, List.of());
    }
  }

  /** An image that needs no attributes. */
  record Image(String source, String alternative) implements Piece {}

  /** The mark of a footnote. */
  record FootnoteMark(int number) implements Piece {}

  /** An HTML tag. */
  record Tag(String name, List<Attribute> attributes, Shape shape) implements Piece {
    /** Whether a tag opens an element, closes one, or is all of it. */
    public enum Shape {
      OPENING,
      CLOSING,
      VOID
    }
  }

  /**
   * A call of a shortcode, or the tag that ends one.
   *
   * @param markdown whether Hugo reads what the shortcode gives as Markdown
   */
  record Shortcode(String name, boolean markdown, List<Argument> arguments) implements Piece {}

  /** An argument of a shortcode. */
  sealed interface Argument {
    /** Text under a key. */
    record Plain(String key, String value) implements Argument {}

    /** Text that the shortcode renders as Markdown. */
    record Rich(String key, List<Piece> value) implements Argument {}

    /** Arguments that the author has spelled for Hugo. */
    record AsTyped(String text) implements Argument {}
  }

  /** Markup of our own that reads the same everywhere, such as a character reference. */
  record Markup(String text) implements Piece {}

  /** Markdown, HTML or shortcodes that the author wrote as such. */
  record Raw(String text) implements Piece {}

  /** Pieces that are written with tags even where Markdown has marks for them. */
  record AsHtml(List<Piece> children) implements Piece {}
}

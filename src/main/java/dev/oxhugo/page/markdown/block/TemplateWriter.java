package dev.oxhugo.page.markdown.block;

import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.Shortcodes;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.Chars;
import org.jspecify.annotations.Nullable;

/**
 * Copies a template while keeping track of shortcodes, tags and their quotes, so that each value is
 * escaped for the place where it stands.
 */
final class TemplateWriter {
  private enum Place {
    TEXT,
    TAG,
    SHORTCODE
  }

  private final String template;
  private final StringBuilder out = new StringBuilder();
  private Place place = Place.TEXT;

  /** The quote that is open, or 0. */
  private char quote;

  /** A shortcode's quoted argument so far. Its quotes are chosen once all of it is known. */
  private final StringBuilder argument = new StringBuilder();

  /** The quote that was open in a tag when a shortcode started within it; null outside a tag. */
  private @Nullable Character quoteAround;

  private boolean inHtml;

  TemplateWriter(String template) {
    this.template = template;
  }

  String text() {
    return out.toString();
  }

  boolean isInText() {
    return place == Place.TEXT;
  }

  /** Whether text here is read as HTML, and neither as Markdown nor as a script. */
  boolean isInHtml() {
    return inHtml;
  }

  /**
   * Copies the character or delimiter at an offset of the template, and returns the next offset.
   */
  int copy(int at) {
    char c = template.charAt(at);
    if (place == Place.SHORTCODE) {
      return copyInShortcode(at);
    }
    if (Shortcodes.opening(template, at) == at) {
      quoteAround = place == Place.TAG ? quote : null;
      inHtml &= place == Place.TAG;
      place = Place.SHORTCODE;
      quote = 0;
      out.append(template, at, at + 3);
      return at + 3;
    }
    if (place == Place.TEXT) {
      if (c == '<' && at + 1 < template.length() && Chars.isAsciiLetter(template.charAt(at + 1))) {
        place = Place.TAG;
        inHtml = !template.startsWith("<script", at) && !template.startsWith("<style", at);
      }
      inHtml &= !template.startsWith("\n\n", at);
    } else if (quote != 0) {
      quote = c == quote ? 0 : quote;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '>') {
      place = Place.TEXT;
    }
    out.append(c);
    return at + 1;
  }

  private int copyInShortcode(int at) {
    char c = template.charAt(at);
    if (quote == '"' && template.startsWith("\\\"", at)) {
      argument.append('"');
      return at + 2;
    }
    if (quote != 0 && c != quote) {
      argument.append(c);
    } else if (quote != 0) {
      out.append(quoted(argument.toString()));
      argument.setLength(0);
      quote = 0;
    } else if (c == '"' || c == '`') {
      quote = c;
    } else if (template.startsWith(">}}", at) || template.startsWith("%}}", at)) {
      place = quoteAround == null ? Place.TEXT : Place.TAG;
      quote = quoteAround == null ? 0 : quoteAround;
      out.append(template, at, at + 3);
      return at + 3;
    } else {
      out.append(c);
    }
    return at + 1;
  }

  /** Text that is already escaped. Its lines take the indentation or quote marks before it. */
  void markup(String text) {
    String before = out.substring(out.lastIndexOf("\n") + 1);
    boolean margin = before.chars().allMatch(c -> c == ' ' || c == '>');
    out.append(margin ? text.replace("\n", "\n" + before) : text);
  }

  /** Text within a shortcode or a tag. */
  void value(String text) {
    boolean word = text.chars().allMatch(c -> Chars.isAlnum(c) || c == '-' || c == '_');
    boolean bare = word && !(text.isEmpty() && out.charAt(out.length() - 1) == '=');
    if (place == Place.TAG) {
      String escaped =
          Html.attribute(text)
              .replace("'", quote == '\'' ? "&#39;" : "'")
              .replace("\n", "&#10;")
              .replace("{{%", "{&lbrace;%");
      out.append(quote != 0 || bare ? escaped : '"' + escaped + '"');
    } else if (quote != 0) {
      argument.append(text);
    } else {
      out.append(bare ? text : quoted(text));
    }
  }

  /** Writes {@code key="value"} pairs. Returns false where there is no place for them. */
  boolean attributes(Attributes attributes) {
    if (place == Place.TEXT || quote != 0) {
      return false;
    }
    out.append(
        place == Place.TAG
            ? attributes.toHtml(true).replace("{{%", "{&lbrace;%")
            : attributes.toShortcode(false));
    return true;
  }

  /** Only Hugo's raw strings can hold a line end. */
  private static String quoted(String text) {
    return text.indexOf('\n') >= 0 && text.indexOf('`') < 0
        ? "`" + text + "`"
        : Shortcodes.quote(text);
  }
}

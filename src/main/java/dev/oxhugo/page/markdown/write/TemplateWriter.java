package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies an author's template while keeping track of shortcodes, tags and their quotes, so that
 * each value is escaped for the place where it stands.
 */
public final class TemplateWriter {
  private enum Part {
    TEXT,
    TAG,
    SHORTCODE
  }

  private final String template;
  private final Dialect dialect;
  private final List<Block> blocks = new ArrayList<>();
  private Pieces pieces = new Pieces();

  /** What has been copied since the last pieces or blocks. */
  private final StringBuilder raw = new StringBuilder();

  private Part part = Part.TEXT;

  /** The quote that is open, or 0. */
  private char quote;

  /** A shortcode's quoted argument so far. Its quotes are chosen once all of it is known. */
  private final StringBuilder argument = new StringBuilder();

  /** The quote that was open in a tag when a shortcode started within it; null outside a tag. */
  private @Nullable Character quoteAround;

  private boolean inHtml;

  public TemplateWriter(String template, Dialect dialect) {
    this.template = template;
    this.dialect = dialect;
  }

  public boolean isInText() {
    return part == Part.TEXT;
  }

  /** Whether text here is within an element, and neither Markdown nor a script. */
  public boolean isInHtml() {
    return inHtml;
  }

  /** All of a template that was given no blocks. */
  public List<Piece> pieces() {
    endRaw();
    return pieces.list();
  }

  public List<Block> blocks() {
    endRun();
    return blocks;
  }

  /**
   * Copies the character or delimiter at an offset of the template, and returns the next offset.
   */
  public int copy(int at) {
    char c = template.charAt(at);
    if (part == Part.SHORTCODE) {
      return copyInShortcode(at);
    }
    if (Shortcodes.opening(template, at) == at) {
      quoteAround = part == Part.TAG ? quote : null;
      inHtml &= part == Part.TAG;
      part = Part.SHORTCODE;
      quote = 0;
      raw.append(template, at, at + 3);
      return at + 3;
    }
    if (part == Part.TEXT) {
      if (c == '<' && at + 1 < template.length() && Chars.isAsciiLetter(template.charAt(at + 1))) {
        part = Part.TAG;
        inHtml = !template.startsWith("<script", at) && !template.startsWith("<style", at);
      }
      inHtml &= !template.startsWith("\n\n", at);
    } else if (quote != 0) {
      quote = c == quote ? 0 : quote;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '>') {
      part = Part.TEXT;
    }
    raw.append(c);
    return at + 1;
  }

  /** Pieces for a place in text. Their lines take the indentation or quote marks before them. */
  public void add(List<Piece> more) {
    if (margin().isEmpty()) {
      endRaw();
      pieces.add(more);
    } else {
      addBlocks(List.of(new Block.Run(more)));
    }
  }

  /** The same for blocks. */
  public void addBlocks(List<Block> more) {
    String margin = margin();
    raw.setLength(raw.length() - margin.length());
    int end = Strings.trimmedEnd(raw);
    String space = raw.substring(end);
    boolean afterShortcode = raw.substring(0, end).endsWith("}}");
    endRun();
    space(space);
    List<Block> placed =
        margin.isEmpty() ? more : List.of(new Block.Indented(margin, margin, more));
    blocks.addAll(afterShortcode ? List.of(new Block.Enclosed(placed)) : placed);
  }

  /** Text within a shortcode or a tag. */
  public void value(String text) {
    boolean bare =
        Shortcodes.isWord(text) && !(text.isEmpty() && raw.charAt(raw.length() - 1) == '=');
    if (part == Part.TAG) {
      String escaped = Strand.value(dialect, text, quote == '\'' ? Place.APOSTROPHES : Place.HTML);
      raw.append(quote != 0 || bare ? escaped : '"' + escaped + '"');
    } else if (quote != 0) {
      argument.append(text);
    } else {
      raw.append(bare ? text : quoted(text));
    }
  }

  /** Writes {@code key="value"} pairs. Returns false where there is no place for them. */
  public boolean attributes(List<Attribute> attributes) {
    if (part == Part.TEXT || quote != 0) {
      return false;
    }
    List<String> pairs = new ArrayList<>();
    for (Attribute attribute : attributes) {
      pairs.add(attribute.key() + "=" + Shortcodes.quote(attribute.value()));
    }
    raw.append(
        part == Part.TAG
            ? Strand.attributes(dialect, attributes, Place.HTML)
            : String.join(" ", pairs));
    return true;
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
      raw.append(quoted(argument.toString()));
      argument.setLength(0);
      quote = 0;
    } else if (c == '"' || c == '`') {
      quote = c;
    } else if (template.startsWith(">}}", at) || template.startsWith("%}}", at)) {
      part = quoteAround == null ? Part.TEXT : Part.TAG;
      quote = quoteAround == null ? 0 : quoteAround;
      raw.append(template, at, at + 3);
      return at + 3;
    } else {
      raw.append(c);
    }
    return at + 1;
  }

  /** The line so far, if it is nothing but indentation and the marks of quotes. */
  private String margin() {
    int line = raw.lastIndexOf("\n") + 1;
    String before = raw.substring(line);
    boolean startsLine = line > 0 || (blocks.isEmpty() && pieces.list().isEmpty());
    return startsLine && before.chars().allMatch(c -> c == ' ' || c == '>') ? before : "";
  }

  private void endRaw() {
    if (!blocks.isEmpty() && pieces.list().isEmpty()) {
      String rest = raw.toString();
      int text = Strings.skipWhitespace(rest, 0);
      int start = Strings.lineStart(rest, text) > 0 ? Strings.lineStart(rest, text) : text;
      space(rest.substring(0, start));
      raw.delete(0, start);
    }
    if (!raw.isEmpty()) {
      pieces.add(new Piece.Raw(raw.toString()));
      raw.setLength(0);
    }
  }

  private void endRun() {
    endRaw();
    if (!Pieces.isBlank(pieces.list())) {
      blocks.add(pieces.run());
    }
    pieces = new Pieces();
  }

  /** Parts two blocks as the white space between them does in the template. */
  private void space(String space) {
    if (blocks.isEmpty()) {
      return;
    }
    if (space.indexOf('\n') < 0) {
      blocks.add(space.isEmpty() ? Block.Spacing.ADJOINING : Block.Spacing.AFTER_SPACE);
      return;
    }
    blocks.add(Block.Spacing.NEXT_LINE);
    int blankLines = Strings.split(space, '\n').size() - 2;
    blocks.addAll(Collections.nCopies(blankLines, Block.Spacing.ONE_MORE_LINE));
  }

  /** Only Hugo's raw strings can hold a line end. */
  private static String quoted(String text) {
    return text.indexOf('\n') >= 0 && text.indexOf('`') < 0
        ? "`" + text + "`"
        : Shortcodes.quote(text);
  }
}

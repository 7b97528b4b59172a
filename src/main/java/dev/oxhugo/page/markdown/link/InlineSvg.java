package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.page.assets.Attachments;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Puts the text of an SVG file in a page. */
final class InlineSvg {
  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>";

  private InlineSvg() {}

  static boolean isAskedFor(Link link, Attributes attributes) {
    return attributes.get("inlined") != null
        && FileNames.extension(link.path()).equalsIgnoreCase("svg")
        && !LinkAddresses.isUrl(link);
  }

  static List<Piece> of(Link link, PageContext page, boolean framed) {
    String written =
        link.type().equals(Link.FILE)
            ? link.path()
            : Attachments.pathOf(link, page.post, page.settings);
    String svg = page.assets.read(written, link.span().start());
    String filled = SvgFilling.filled(svg).replace(DECLARATION, "");
    filled = withoutBlankLines(without(without(filled, "<!DOCTYPE svg", ">"), "<!--", "-->"));
    boolean survives =
        framed
            ? Strings.trim(filled).startsWith("<svg")
            : filled.startsWith("<svg") && isPlainMarkup(filled);
    String text = survives ? filled : asOneBlock(without(svg, "<!--", "-->"));
    return List.of(new Piece.Raw(svg.endsWith("\n") ? text + "\n" : text));
  }

  /** Whether Goldmark can read the drawing as a paragraph, and find nothing in it but tags. */
  private static boolean isPlainMarkup(String svg) {
    boolean inTag = false;
    for (char c : svg.toCharArray()) {
      if (!inTag && c != '<' && Chars.isAsciiPunctuation(c)) {
        return false;
      }
      inTag = c == '<' || (inTag && c != '>');
    }
    return !svg.contains("<title") && !svg.contains("<style") && !svg.contains("<foreignObject");
  }

  /** Goldmark copies the lines from a tag that stands alone on its own up to a blank one. */
  private static String asOneBlock(String svg) {
    int start = Math.max(0, svg.indexOf("<svg"));
    int contents = Math.max(start, svg.indexOf('>', start) + 1);
    return withoutBlankLines(
        Strings.collapse(svg.substring(start, contents)) + "\n" + svg.substring(contents));
  }

  private static String withoutBlankLines(String text) {
    List<String> lines = Strings.split(text, '\n');
    lines.removeIf(Strings::isBlank);
    return String.join("\n", lines);
  }

  private static String without(String svg, String opening, String closing) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int open = svg.indexOf(opening); open >= 0; open = svg.indexOf(opening, at)) {
      int close = svg.indexOf(closing, open + opening.length());
      if (close < 0) {
        break;
      }
      out.append(svg, at, open);
      at = close + closing.length();
    }
    return out.append(svg, at, svg.length()).toString();
  }
}

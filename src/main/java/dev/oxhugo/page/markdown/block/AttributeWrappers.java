package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.text.Strings;
import java.util.List;

/**
 * The {@code div} and {@code style} that carry an element's {@code #+attr_html} and {@code
 * #+attr_css}.
 */
final class AttributeWrappers {
  /** On a paragraph these are meant for the link or image in it. */
  private static final List<String> FOR_CONTENTS =
      List.of("target", "rel", "src", "alt", "height", "width");

  private AttributeWrappers() {}

  static String wrap(BlockContext page, Element element, String text) {
    return element.affiliated().attributes().isEmpty()
        ? text
        : wrap(page, element, BlockText.of(text)).text();
  }

  static BlockText wrap(BlockContext page, Element element, BlockText text) {
    Attributes attributes = Attributes.html(element);
    if (attributes.size() == 0) {
      return text;
    }
    String html =
        (element instanceof Paragraph ? attributes.without(FOR_CONTENTS) : attributes).toHtml(true);
    return html.isEmpty()
        ? text
        : text.between(
            style(element) + "<div " + html + ">" + page.markdownInside("div") + "\n\n",
            "\n</div>");
  }

  static String style(Element element) {
    String classes = Strings.nonBlank(Attributes.html(element).get("class"));
    String css = classes == null ? "" : Attributes.of(element, "css").toCss();
    return classes == null || css.isEmpty()
        ? ""
        : "<style>." + Strings.words(classes).get(0) + " { " + css + " }</style>\n\n";
  }

  /** An element to link to. */
  static String anchor(String id) {
    return "<a id=\"" + id.replace("\"", "&quot;") + "\"></a>";
  }
}

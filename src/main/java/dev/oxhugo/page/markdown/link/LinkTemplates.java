package dev.oxhugo.page.markdown.link;

import dev.oxhugo.org.tree.Link;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.write.MarkdownWriter;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.TemplateWriter;
import dev.oxhugo.text.Urls;
import java.util.List;

/** Fills in the templates of {@code [links]}. */
final class LinkTemplates {
  private LinkTemplates() {}

  /** A template with {@code %d} or a shortcode is the whole output; any other is an address. */
  static LinkTarget fill(String template, Link link, List<Piece> label, PageContext page) {
    boolean whole =
        template.contains("%d") || template.startsWith("{{") || template.startsWith("<");
    return whole
        ? new LinkTarget.Instead(markup(template, link.path(), label, page))
        : new LinkTarget.At(address(template, link.path()), label);
  }

  private static String address(String template, String path) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int at = template.indexOf('%'); at >= 0; at = template.indexOf('%', at + 1)) {
      if (template.startsWith("%s", at) || template.startsWith("%h", at)) {
        String kept = template.startsWith("%s", at) ? "%!$&'()*+,;=:@/?#" : "";
        out.append(template, copied, at).append(Urls.encode(path, kept));
        copied = at + 2;
      }
    }
    return copied == 0 ? template + Urls.encode(path, "%/?=&#") : out + template.substring(copied);
  }

  private static List<Piece> markup(
      String template, String path, List<Piece> label, PageContext page) {
    TemplateWriter out = new TemplateWriter(template, page.dialect);
    for (int at = 0; at < template.length(); ) {
      if (template.startsWith("%d", at)) {
        if (out.isInText()) {
          out.add(label);
        } else {
          out.value(MarkdownWriter.writeInline(label, page.dialect));
        }
        at += 2;
      } else if (template.startsWith("%s", at) || template.startsWith("%h", at)) {
        String value = template.startsWith("%s", at) ? path : Urls.encode(path, "");
        if (out.isInText()) {
          out.add(List.of(out.isInHtml() ? new Piece.Prose(value) : new Piece.Raw(value)));
        } else {
          out.value(value);
        }
        at += 2;
      } else {
        at = out.copy(at);
      }
    }
    return out.pieces();
  }
}

package dev.oxhugo.page.markdown.link;

import dev.oxhugo.org.tree.Link;
import dev.oxhugo.site.typography.InlineWalker;
import dev.oxhugo.text.Urls;
import org.jspecify.annotations.Nullable;

/** Fills in the templates of {@code [links]}. */
final class LinkTemplates {
  private LinkTemplates() {}

  /** A template with {@code %d} or a shortcode is the whole output; any other is an address. */
  static LinkTarget fill(
      String template, Link link, @Nullable String description, InlineWalker labels) {
    boolean whole =
        template.contains("%d") || template.startsWith("{{") || template.startsWith("<");
    String label = description != null ? description : labels.text(link.path());
    StringBuilder out = new StringBuilder();
    boolean quoted = false;
    boolean placed = false;
    for (int at = 0; at < template.length(); ) {
      String value = null;
      if (template.startsWith("%s", at)) {
        value = whole ? link.path() : Urls.encode(link.path(), "%!$&'()*+,;=:@/?#");
      } else if (template.startsWith("%h", at)) {
        value = Urls.encode(link.path(), "");
      } else if (template.startsWith("%d", at)) {
        value = label;
      }
      if (value == null) {
        quoted ^= template.charAt(at) == '"';
        out.append(template.charAt(at));
      } else {
        out.append(quoted ? value.replace("\"", "&quot;") : value);
      }
      placed |= value != null;
      at += value == null ? 1 : 2;
    }
    return whole
        ? new LinkTarget.Instead(out.toString())
        : new LinkTarget.Address(
            placed ? out.toString() : out + Urls.encode(link.path(), "%/?=&#"), label);
  }
}

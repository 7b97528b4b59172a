package dev.oxhugo.cite;

import dev.oxhugo.cite.bib.CitableWorks;
import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns org-ref's {@code bibliography:} links into keywords that print one. Org knows none of
 * org-ref's link types, so they reach us as text or as links to a heading.
 */
final class OrgRefLists extends ContentRewriter {
  /** The value of the keywords made here, which get no heading. */
  static final String OPTIONS = ":org-ref";

  private static final List<String> TYPES =
      List.of("bibliography", "bibliographystyle", "nobibliography", "printbibliography");

  private final CitableWorks catalog;
  private boolean found;

  /** Adds the files that the links name to the catalog. */
  OrgRefLists(CitableWorks catalog) {
    this.catalog = catalog;
  }

  /** A second pass drops the {@code bibliographystyle:} links that come before their list. */
  Content resolve(Content content) {
    Content listed = rewrite(content);
    return found ? rewrite(listed) : listed;
  }

  boolean found() {
    return found;
  }

  @Override
  public List<Element> elements(List<Element> elements) {
    List<Element> out = new ArrayList<>();
    for (Element element : super.elements(elements)) {
      if (element instanceof Paragraph paragraph) {
        split(paragraph, out);
      } else {
        out.add(element);
      }
    }
    return out;
  }

  /** Such links stand on the last lines of a paragraph, and mostly are all of it. */
  private void split(Paragraph paragraph, List<Element> out) {
    Span span = paragraph.span();
    String text = span.source().text();
    int first = Math.max(span.begin(), paragraph.affiliated().end());
    int cut = first + Strings.trimmedEnd(text.substring(first, span.end()));
    List<Span> lines = new ArrayList<>();
    while (cut > first) {
      int start = Math.max(first, Strings.lineStart(text, cut));
      Span line = new Span(span.source(), Strings.skipBlanks(text, start), cut);
      if (!TYPES.contains(typeOf(line))
          || (!line.text().startsWith("[[") && Strings.words(line.text()).size() > 1)) {
        break;
      }
      lines.add(0, line);
      cut = start - 1;
    }
    boolean usable = false;
    for (Span line : lines) {
      usable |= open(line);
    }
    if (!usable) {
      out.add(paragraph);
      return;
    }
    found = true;
    if (cut > first) {
      out.add(
          new Paragraph(
              new Span(span.source(), span.begin(), cut + 1),
              paragraph.affiliated(),
              before(paragraph.children(), cut + 1)));
    }
    for (Span line : lines) {
      if (typeOf(line).equals("bibliography") || typeOf(line).equals("printbibliography")) {
        out.add(new Keyword(line, Affiliated.NONE, "PRINT_BIBLIOGRAPHY", OPTIONS));
      }
    }
  }

  /** Whether the link can be acted on. A style for LaTeX means nothing without a list. */
  private boolean open(Span line) {
    if (!typeOf(line).equals("bibliography") && !typeOf(line).equals("nobibliography")) {
      return typeOf(line).equals("printbibliography") ? !catalog.isEmpty() : found;
    }
    boolean any = false;
    for (String name : Strings.split(link(line).substring(typeOf(line).length() + 1), ',')) {
      any |= !Strings.isBlank(name) && catalog.add(Strings.trim(name), line.locate());
    }
    return any || !catalog.isEmpty();
  }

  private static String link(Span line) {
    String text = Strings.trim(line.text());
    return text.startsWith("[[") && text.endsWith("]]")
        ? text.substring(2, text.indexOf(']'))
        : text;
  }

  private static String typeOf(Span line) {
    String link = link(line);
    return link.substring(0, Math.max(0, link.indexOf(':')));
  }

  private static List<Inline> before(List<Inline> objects, int offset) {
    List<Inline> kept = new ArrayList<>();
    for (Inline object : objects) {
      Span span = object.span();
      if (span.end() <= offset) {
        kept.add(object);
      } else if (span.begin() < offset) {
        Span part = new Span(span.source(), span.begin(), offset);
        kept.add(new Text(part, part.text()));
      }
    }
    return kept;
  }
}

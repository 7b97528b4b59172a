package dev.oxhugo.cite;

import dev.oxhugo.cite.bib.CitableWorks;
import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns org-ref's citation links into citations, in a post that has a bibliography. */
final class OrgRefLinks extends ContentRewriter {
  private static final String ENDS_LINK = "()[]<>\"";

  private final CitableWorks catalog;
  private final Problems problems;
  private boolean found;

  OrgRefLinks(CitableWorks catalog, Problems problems) {
    this.catalog = catalog;
    this.problems = problems;
  }

  boolean found() {
    return found;
  }

  @Override
  public List<Inline> objects(List<Inline> objects) {
    List<Inline> out = new ArrayList<>();
    // A plain link can run on over later objects: Org reads its `_2020` as a subscript.
    int taken = 0;
    for (Inline object : objects) {
      Span span = object.span();
      if (span.begin() < taken) {
        if (span.end() > taken) {
          taken = scan(new Span(span.source(), taken, span.end()), out);
        }
      } else if (object instanceof Text text
          && text.value().indexOf(':') >= 0
          && text.value().equals(span.text())) {
        taken = scan(span, out);
      } else {
        object(object, out);
      }
    }
    return out;
  }

  @Override
  protected void object(Inline object, List<Inline> out) {
    if (object instanceof Link link) {
      out.add(link.type().equals(Link.FUZZY) ? bracketed(link) : link);
    } else {
      super.object(object, out);
    }
  }

  private Inline bracketed(Link link) {
    int colon = link.raw().indexOf(':');
    String style = OrgRefSyntax.styleOf(link.raw().substring(0, Math.max(0, colon)));
    if (style == null) {
      return link;
    }
    Citation citation =
        OrgRefSyntax.citation(
            link.span(),
            link.postBlank(),
            style,
            link.raw().substring(colon + 1),
            PhraseBuilder.plain(link.children()));
    if (citation.children().isEmpty()) {
      return link;
    }
    if (catalog.isEmpty()) {
      problems.warning(
          ProblemKind.UNKNOWN_CITATION,
          link.span().locate(),
          catalog.adviceOn(citation.children().get(0).key()));
      return link;
    }
    found = true;
    return citation;
  }

  /** Adds some text with its plain links as citations, and returns where the last of them ends. */
  private int scan(Span span, List<Inline> out) {
    String text = span.source().text();
    int done = span.begin();
    for (int colon = done; colon < span.end(); colon++) {
      Citation citation = text.charAt(colon) == ':' ? plainLink(span.source(), done, colon) : null;
      if (citation != null) {
        addText(new Span(span.source(), done, citation.span().begin()), out);
        out.add(citation);
        done = citation.span().end();
        colon = done - 1;
      }
    }
    addText(new Span(span.source(), Math.min(done, span.end()), span.end()), out);
    return done > span.begin() ? done : 0;
  }

  /** Words such as "cite:this" can be plain text, so a link needs a key that is known. */
  private @Nullable Citation plainLink(Source source, int floor, int colon) {
    String text = source.text();
    int start = colon > floor && text.charAt(colon - 1) == '*' ? colon - 1 : colon;
    while (start > floor && Chars.isAlnum(text.charAt(start - 1))) {
      start--;
    }
    String style = OrgRefSyntax.styleOf(text.substring(start, colon));
    if (style == null || catalog.isEmpty()) {
      return null;
    }
    int end = colon + 1;
    while (end < text.length()
        && !Chars.isSpace(text.charAt(end))
        && ENDS_LINK.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    while (end > colon + 1 && !Chars.isAlnum(text.charAt(end - 1))) {
      end--;
    }
    Span span = new Span(source, start, Strings.skipBlanks(text, end));
    Citation citation =
        OrgRefSyntax.citation(span, span.end() - end, style, text.substring(colon + 1, end), "");
    for (CitationReference reference : citation.children()) {
      if (catalog.find(reference.key()) != null) {
        found = true;
        return citation;
      }
    }
    for (CitationReference reference : citation.children()) {
      problems.warning(
          ProblemKind.UNKNOWN_CITATION, span.locate(), catalog.adviceOn(reference.key()));
    }
    return null;
  }

  private static void addText(Span span, List<Inline> out) {
    if (span.end() > span.begin()) {
      out.add(new Text(span, span.text()));
    }
  }
}

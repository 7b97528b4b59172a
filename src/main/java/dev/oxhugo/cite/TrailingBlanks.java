package dev.oxhugo.cite;

import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Sets the white space at the end of some objects. */
final class TrailingBlanks {
  private TrailingBlanks() {}

  /** Makes objects, if there are any, end in exactly so many spaces. */
  static void endWith(List<Inline> objects, int count) {
    if (objects.isEmpty()) {
      return;
    }
    Inline last = objects.remove(objects.size() - 1);
    if (last instanceof Text text) {
      String kept = text.value().substring(0, Strings.trimmedEnd(text.value()));
      if (kept.isEmpty()) {
        endWith(objects, 0);
      }
      if (!kept.isEmpty() || count > 0) {
        objects.add(new Text(text.span(), kept + " ".repeat(count)));
      }
    } else {
      objects.add(followedBy(last, count));
    }
  }

  private static Inline followedBy(Inline object, int count) {
    Span span = object.span();
    if (object instanceof Emphasis old) {
      return new Emphasis(span, count, old.kind(), old.children());
    }
    if (object instanceof Literal old) {
      return new Literal(span, count, old.kind(), old.value());
    }
    if (object instanceof Link old) {
      return new Link(
          span,
          count,
          old.format(),
          old.type(),
          old.path(),
          old.raw(),
          old.search(),
          old.children());
    }
    if (object instanceof FootnoteReference old) {
      return new FootnoteReference(span, count, old.label(), old.inline(), old.children());
    }
    if (object instanceof Script old) {
      return new Script(span, count, old.kind(), old.braces(), old.children());
    }
    if (object instanceof Entity old) {
      return new Entity(span, count, old.name(), old.braces(), old.html(), old.text());
    }
    if (object instanceof LatexFragment old) {
      return new LatexFragment(span, count, old.value());
    }
    if (object instanceof ExportSnippet old) {
      return new ExportSnippet(span, count, old.backend(), old.value());
    }
    return object;
  }
}

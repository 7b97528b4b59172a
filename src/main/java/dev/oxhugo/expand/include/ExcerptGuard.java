package dev.oxhugo.expand.include;

import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.expand.babel.InheritedLimits;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.report.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts from a part of another Org file what that file keeps off the page. */
final class ExcerptGuard {
  private final ExpansionContext expansion;
  private final ExportRules ofPage;
  private final NoteLibrary.Place place;
  private final Span range;
  private final NoteLibrary.Route route;
  private final Edits edits;

  /** Whether the place itself is an excluded snippet, whose headings all share its verdict. */
  private final boolean excluded;

  private ExcerptGuard(
      ExpansionContext expansion,
      ExportRules ofPage,
      NoteLibrary.Place place,
      Span range,
      NoteLibrary.Route route) {
    this.expansion = expansion;
    this.ofPage = ofPage;
    this.place = place;
    this.range = range;
    this.route = route;
    this.edits = new Edits(range);
    this.excluded = expansion.library.barring(place, NoteLibrary.Route.COPY) != null;
  }

  /** For {@code #+transclude:}, which shows no more than the other file's own export. */
  static Source transcluded(
      ExpansionContext expansion, ExportRules ofPage, NoteLibrary.Place place, Span range) {
    ExcerptGuard guard = new ExcerptGuard(expansion, ofPage, place, range, NoteLibrary.Route.COPY);
    guard.cutHeadings(guard.headlines(), false);
    guard.applyOptions(
        place.node() == null
            ? place.file().document().children()
            : List.of(ExcerptAdapter.holderOf(place)),
        guard.rulesAt(place));
    return guard.edits.apply();
  }

  /**
   * For {@code #+include:}. In a {@code verbatim} block, the Org source is the subject, and its
   * excluded headings stay.
   */
  static Source included(
      ExpansionContext expansion,
      ExportRules ofPage,
      NoteLibrary.Place place,
      Span range,
      boolean verbatim) {
    ExcerptGuard guard =
        new ExcerptGuard(expansion, ofPage, place, range, NoteLibrary.Route.SNIPPET);
    guard.cutHeadings(guard.headlines(), verbatim);
    if (!verbatim && !guard.excluded) {
      Node named = place.node();
      guard.applyOptions(
          named != null ? named.children() : place.file().document().children(),
          guard.rulesAt(place));
    }
    return guard.edits.apply();
  }

  /** The first heading that is not published, and that a verbatim block shows all the same. */
  static @Nullable Visibility shownVerbatim(
      NoteLibrary library, OrgFile file, List<Headline> headlines, Span range) {
    for (Headline headline : within(headlines, range)) {
      NoteLibrary.Place at = new NoteLibrary.Place(file, headline);
      if (library.barring(at, NoteLibrary.Route.SNIPPET) == null) {
        Visibility hidden = library.barring(at, NoteLibrary.Route.COPY);
        hidden =
            hidden != null ? hidden : shownVerbatim(library, file, headline.headlines(), range);
        if (hidden != null) {
          return hidden;
        }
      }
    }
    return null;
  }

  private List<Headline> headlines() {
    if (place.node() == null) {
      return place.file().document().headlines();
    }
    return place.node() instanceof Headline headline ? headline.headlines() : List.of();
  }

  private static List<Headline> within(List<Headline> headlines, Span range) {
    int first = OrgFile.countEndedBy(range.begin(), headlines);
    int end = first;
    while (end < headlines.size() && headlines.get(end).span().begin() < range.end()) {
      end++;
    }
    return headlines.subList(first, end);
  }

  private void cutHeadings(List<Headline> headlines, boolean verbatim) {
    for (Headline headline : within(headlines, range)) {
      NoteLibrary.Place at = new NoteLibrary.Place(place.file(), headline);
      // What the page drops later may still define macros and noweb references.
      boolean stays =
          verbatim
              || excluded
              || ofPage.drops(headline)
              || ofPage.dropsContents(headline.heading());
      boolean whole = headline.span().begin() >= range.begin();
      if (expansion.library.barring(at, stays || !whole ? route : NoteLibrary.Route.COPY) != null) {
        cut(headline, "");
      } else {
        cutHeadings(headline.headlines(), verbatim || stays);
      }
    }
  }

  private ExportRules rulesAt(NoteLibrary.Place at) {
    return new ExportRules(expansion.library.optionsAt(at), at.file().top());
  }

  private void applyOptions(List<? extends Node> nodes, ExportRules rules) {
    for (Node node : nodes) {
      Span span = node.span();
      if (node instanceof Text || span.end() <= range.begin() || span.begin() >= range.end()) {
        continue;
      }
      if (node instanceof Headline) {
        applyOptions(node.children(), rulesAt(new NoteLibrary.Place(place.file(), node)));
      } else if (!rules.keeps(node) && ofPage.keeps(node)) {
        cut(node, node instanceof Inline object ? " ".repeat(object.postBlank()) : "\n");
      } else {
        InheritedLimits.spellOut(node, place.file(), edits);
        applyOptions(node.children(), rules);
      }
    }
  }

  private void cut(Node node, String replacement) {
    edits.replace(Math.max(node.span().begin(), range.begin()), node.span().end(), replacement);
  }
}

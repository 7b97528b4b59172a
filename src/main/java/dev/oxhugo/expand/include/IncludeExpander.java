package dev.oxhugo.expand.include;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExpansionBudget;
import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.expand.splice.LineRanges;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.text.CommaEscapes;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces {@code #+include:} and {@code #+transclude:} lines with the text that they name. */
public final class IncludeExpander {
  private static final Set<String> VERBATIM_BLOCKS = Set.of("example", "export", "src");

  private final ExpansionContext expansion;
  private final ExportRules rules;
  private final Entry post;
  private final ExcerptAdapter excerpts;

  /** What is being included just now, outermost first. */
  private final List<Span> open = new ArrayList<>();

  public IncludeExpander(ExpansionContext expansion, ExportRules rules, Entry post) {
    this.expansion = expansion;
    this.rules = rules;
    this.post = post;
    this.excerpts = new ExcerptAdapter(expansion);
  }

  public static boolean brings(Keyword keyword) {
    return (keyword.key().equals("INCLUDE") || keyword.key().equals("TRANSCLUDE"))
        && !keyword.value().isEmpty();
  }

  /** The region with everything included, or null if it includes nothing. */
  public @Nullable Source expand(Region region) {
    Edits edits = edits(region);
    if (edits.isEmpty()) {
      return null;
    }
    edits.replace(
        region.span().end(),
        region.span().end(),
        excerpts.takeOutsideFootnotes(region.span().start()));
    return edits.apply();
  }

  private Edits edits(Region region) {
    Edits edits = new Edits(region.span());
    String text = region.span().source().text();
    region.visit(
        (entry, node) -> {
          if (node instanceof Keyword keyword
              && brings(keyword)
              && (keyword.key().equals("INCLUDE") || rules.reaches(entry, post))) {
            // Text that is not exported can still define macros and noweb references, but its
            // faults do not count.
            boolean shown = rules.reaches(entry, post);
            int line = Math.max(keyword.span().begin(), keyword.affiliated().end());
            Headline headline = entry.headline();
            Slot slot =
                new Slot(
                    new Position(keyword.span().source(), line),
                    entry,
                    Indentation.of(text, line),
                    headline == null ? 1 : headline.heading().level() + 1,
                    shown ? expansion.problems : new Problems());
            try {
              Source included =
                  keyword.key().equals("INCLUDE")
                      ? include(IncludeRequest.parse(keyword.value()), slot)
                      : transclude(keyword.value(), slot);
              edits.replace(line, Strings.lineEnd(text, line) + 1, included);
            } catch (ProblemException failure) {
              if (expansion.budget.isSpent()) {
                throw failure;
              }
              slot.problems.add(failure.problem());
            }
          }
        });
    return edits;
  }

  /** The line to be replaced, with the indentation and headline level that text takes there. */
  private record Slot(Position at, Entry entry, int indentation, int level, Problems problems) {}

  private Source include(IncludeRequest request, Slot slot) {
    Path path = mapped(FileNames.resolve(request.file(), slot.at.locate()));
    expansion.dependencies.add(path);
    if (!FileNames.isOrg(request.file())
        && expansion.library.bars(path, NoteLibrary.Route.SNIPPET)) {
      return leftOut(slot);
    }
    if (!request.block().isEmpty() && !FileNames.isOrg(request.file())) {
      return block(
          LineRanges.select(
              whole(expansion.loader.text(path, slot.at.locate(), slot.problems)),
              request.lines(),
              false),
          request.block(),
          slot);
    }
    NoteLibrary.Place place =
        place(path, request.block().isEmpty() ? request.search() : null, slot);
    if (isBarred(place, NoteLibrary.Route.SNIPPET, slot)) {
      return nothing(slot);
    }
    Span span =
        LineRanges.select(
            ExcerptAdapter.extent(place, request.onlyContents()), request.lines(), false);
    warnIfWithheld(place, span, NoteLibrary.Route.SNIPPET, slot);
    if (!request.block().isEmpty()) {
      warnIfShownVerbatim(place.file(), span, slot);
      return block(
          whole(ExcerptGuard.included(expansion, rules, place, span, true)), request.block(), slot);
    }
    Source part =
        ExcerptGuard.included(expansion, rules, place, LineRanges.withoutBlankEdges(span), false);
    return nested(
        span,
        excerpts.adapt(
            place.file(),
            part,
            span,
            slot.indentation,
            request.level() > 0 ? request.level() : slot.level,
            ExcerptAdapter.Cut.NOTHING),
        slot);
  }

  private Source transclude(String value, Slot slot) {
    List<Inline> objects =
        OrgParser.parseKeywordValue(
            SplicedSource.generated(value, slot.at), expansion.file.syntax());
    if (!(objects.get(0) instanceof Link link)) {
      throw new ProblemException(
          ProblemKind.INCLUDE,
          slot.at.locate(),
          "#+transclude: needs a link, such as [[id:...]] or [[file:note.org]]");
    }
    HeaderArguments arguments = HeaderArguments.parse(value.substring(link.span().end()));
    String lines = arguments.getOrDefault("lines", "");
    String language = arguments.get("src");
    String block =
        language == null ? "example" : "src " + language + " " + arguments.getOrDefault("rest", "");
    Path named =
        link.type().equals(Link.FILE)
            ? FileNames.resolve(link.path(), expansion.file.folder())
            : null;
    Path path = named == null ? null : mapped(named);
    if (path != null && !FileNames.isOrg(link.path())) {
      expansion.dependencies.add(path);
      if (expansion.library.bars(path, NoteLibrary.Route.COPY)) {
        return leftOut(slot);
      }
      return block(
          LineRanges.select(
              whole(expansion.loader.text(path, slot.at.locate(), slot.problems)), lines, true),
          block,
          slot);
    }
    NoteLibrary.Place place =
        path != null ? place(path, link.search(), slot) : expansion.library.find(link);
    if (place == null) {
      throw new ProblemException(
          ProblemKind.INCLUDE,
          slot.at.locate(),
          "nothing to transclude at `" + link.raw() + "`; check the link");
    }
    expansion.dependencies.add(place.file().path());
    if (isBarred(place, NoteLibrary.Route.COPY, slot)) {
      return nothing(slot);
    }
    Span span = LineRanges.select(ExcerptAdapter.extent(place, false), lines, true);
    warnIfWithheld(place, span, NoteLibrary.Route.COPY, slot);
    Source part =
        ExcerptGuard.transcluded(expansion, rules, place, LineRanges.withoutBlankEdges(span));
    if (language != null) {
      return block(whole(part), block, slot);
    }
    int level = Strings.leadingNumber(arguments.getOrDefault("level", ""), 0);
    String onlyContents = arguments.get("only-contents");
    ExcerptAdapter.Cut cut =
        onlyContents == null || onlyContents.equals("nil")
            ? ExcerptAdapter.Cut.METADATA
            : ExcerptAdapter.Cut.HEADINGS;
    return nested(
        span,
        excerpts.adapt(
            place.file(), part, span, slot.indentation, level > 0 ? level : slot.level, cut),
        slot);
  }

  /** Where a named file is on this machine. */
  private Path mapped(Path named) {
    Path path = expansion.file.baseSettings().get(SiteSettings.PATHS).apply(named);
    return new Disk(expansion.loader.reader().journal()).spelling(path);
  }

  private NoteLibrary.Place place(Path path, @Nullable String search, Slot slot) {
    OrgFile file = expansion.loader.load(path, slot.at.locate());
    Node node = search == null ? null : file.index().search(search);
    if (search != null && node == null) {
      throw new ProblemException(
          ProblemKind.INCLUDE,
          slot.at.locate(),
          FileNames.name(path) + " has no heading, name or target `" + search + "`");
    }
    return new NoteLibrary.Place(file, node);
  }

  /** Tells the writer if so, and else what makes the verdict doubtful. */
  private boolean isBarred(NoteLibrary.Place place, NoteLibrary.Route route, Slot slot) {
    Visibility barred = expansion.library.barring(place, route);
    if (barred != null) {
      warn("this note is not published, so its text was left out", barred, slot);
    } else {
      slot.problems.addAll(expansion.library.doubtsAbout(place));
    }
    return barred != null;
  }

  private static Source leftOut(Slot slot) {
    slot.problems.warning(
        ProblemKind.PRIVATE_INCLUDE,
        slot.at.locate(),
        "this note is not published, so its text was left out");
    return nothing(slot);
  }

  private static Source nothing(Slot slot) {
    return SplicedSource.generated("", slot.at);
  }

  /**
   * Whole headings are left out quietly, as in their own post. Lines asked for by number are not.
   */
  private void warnIfWithheld(
      NoteLibrary.Place place, Span lines, NoteLibrary.Route route, Slot slot) {
    Headline holder =
        lines.begin() > place.offset() ? place.file().entryAt(lines.begin()).headline() : null;
    Visibility barred =
        holder == null
            ? null
            : expansion.library.barring(new NoteLibrary.Place(place.file(), holder), route);
    if (barred != null) {
      warn(
          "these lines start under a heading that is not published, so its text was left out",
          barred,
          slot);
    }
  }

  private void warnIfShownVerbatim(OrgFile file, Span lines, Slot slot) {
    Visibility hidden =
        ExcerptGuard.shownVerbatim(expansion.library, file, file.document().headlines(), lines);
    if (hidden != null) {
      warn(
          "this block shows a heading that is not published; leave it out with :lines",
          hidden,
          slot);
    }
  }

  private static void warn(String message, Visibility why, Slot slot) {
    slot.problems.warning(
        ProblemKind.PRIVATE_INCLUDE, slot.at.locate(), message + " (" + why.explain() + ")");
  }

  private Source nested(Span origin, Source text, Slot slot) {
    expansion.budget.spend(text.text().length(), slot.at);
    for (Span outer : open) {
      if (outer.source() == origin.source()
          && outer.begin() == origin.begin()
          && outer.end() == origin.end()) {
        throw new ProblemException(
            ProblemKind.INCLUDE,
            slot.at.locate(),
            "this makes a cycle: "
                + FileNames.name(origin.locate().file())
                + " ends up inside itself");
      }
    }
    if (open.size() >= ExpansionBudget.MOST_DEPTH) {
      throw new ProblemException(
          ProblemKind.LIMIT,
          slot.at.locate(),
          "includes are nested more than " + ExpansionBudget.MOST_DEPTH + " deep");
    }

    open.add(origin);
    try {
      Edits inner = edits(Region.of(OrgParser.parse(text, expansion.file.syntax()), slot.entry));
      return inner.isEmpty() ? text : inner.apply();
    } finally {
      open.remove(open.size() - 1);
    }
  }

  private Source block(Span lines, String opening, Slot slot) {
    String name = Strings.words(opening).get(0);
    String body = LineRanges.withoutBlankEdges(lines).text();
    expansion.budget.spend(lines.end() - lines.begin(), slot.at);
    if (VERBATIM_BLOCKS.contains(Strings.lower(name))) {
      body = CommaEscapes.add(body);
    }
    String indent = " ".repeat(slot.indentation);
    String ending = body.isEmpty() || body.endsWith("\n") ? "" : "\n";
    return SplicedSource.generated(
        indent + "#+begin_" + opening + "\n" + body + ending + indent + "#+end_" + name + "\n",
        slot.at);
  }

  private static Span whole(Source source) {
    return new Span(source, 0, source.text().length());
  }
}

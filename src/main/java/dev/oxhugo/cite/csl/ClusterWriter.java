package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLItemData;
import dev.oxhugo.cite.csl.citeproc.CslToken;
import dev.oxhugo.cite.csl.citeproc.CslToken.Phrase;
import dev.oxhugo.cite.csl.citeproc.CslToken.Role;
import dev.oxhugo.org.tree.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders the citations of a post, one after the other. */
final class ClusterWriter {
  private final Engine engine;
  private final Map<String, CitedWork> items;
  private final ListWriter list;
  private final boolean linked;
  private final Sorter sorter;
  private final CitePositions positions = new CitePositions();

  /** A cite as rendered; that of an unknown key has no item. */
  private record Shown(Cluster.Cite cite, @Nullable CitedWork item, List<CslToken> tokens) {
    String names() {
      return Tokens.text(Tokens.names(tokens));
    }

    boolean isPlain() {
      return item != null && !cite.hasAffix() && cite.locator().isEmpty();
    }

    int number() {
      return item == null ? -1 : item.number;
    }
  }

  ClusterWriter(Engine engine, Map<String, CitedWork> items, ListWriter list, boolean linked) {
    this.engine = engine;
    this.items = items;
    this.list = list;
    this.linked = linked;
    this.sorter = new Sorter(engine, engine.citation);
  }

  List<Inline> write(Cluster cluster) {
    List<Shown> cites = new ArrayList<>();
    for (Cluster.Cite cite : sorted(cluster)) {
      CitedWork item = items.get(cite.key());
      String written = CitedWork.join("@" + cite.key(), cite.locator());
      cites.add(
          new Shown(
              cite,
              item,
              item == null ? List.of(Tokens.plain(written)) : tokens(cite, item, cluster)));
    }
    positions.endCluster(cites.size());
    List<CslToken> out = new ArrayList<>();
    if (cluster.mode() == Cluster.Mode.TEXT) {
      CitedWork first = cites.get(0).item();
      out.addAll(first == null ? List.of() : names(cites.get(0).tokens(), first));
    }
    List<CslToken> inside = join(cites, cluster);
    if (!Tokens.text(inside).isEmpty()) {
      out.add(Tokens.plain(out.isEmpty() ? "" : " "));
      enclose(
          inside,
          cluster.bare(),
          engine.layout.getAttribute("vertical-align").equals("sup")
              && cluster.mode() != Cluster.Mode.AUTHOR,
          out);
    }
    return HtmlWriter.inline(
        engine.polish(cluster.caps() ? Tokens.capitalized(out) : out), cluster.span());
  }

  /** The writer's own words between the cites hold them in their order. */
  private List<Cluster.Cite> sorted(Cluster cluster) {
    List<Cluster.Cite> cites = new ArrayList<>(cluster.cites());
    if (cluster.mode() != Cluster.Mode.TEXT
        && cites.stream().allMatch(cite -> !cite.hasAffix() && items.containsKey(cite.key()))) {
      cites.sort(
          (one, other) ->
              sorter.compare(
                  Objects.requireNonNull(items.get(one.key())),
                  Objects.requireNonNull(items.get(other.key()))));
    }
    return cites;
  }

  private List<CslToken> tokens(Cluster.Cite cite, CitedWork item, Cluster cluster) {
    Set<String> position = positions.next(cite, cluster.note());
    // What names the author cannot be "ibid.".
    boolean needsNames =
        cluster.mode() == Cluster.Mode.TEXT || cluster.mode() == Cluster.Mode.AUTHOR;
    RenderCondition variant =
        new RenderCondition(
            cluster.mode() == Cluster.Mode.LOCATOR
                ? RenderCondition.Use.LOCATOR
                : RenderCondition.Use.CITATION,
            needsNames && position.contains("ibid") ? Set.of("subsequent") : position,
            cite.label(),
            item.disambiguate,
            cluster.full() ? RenderCondition.ALL_NAMES : item.names);
    CSLItemData data =
        item.forCite()
            .firstReferenceNoteNumber(positions.firstNote(cite.key(), cluster.note()))
            .build();
    List<CslToken> whole = list.withYearSuffix(engine.cite(data, cite.locator(), variant), item);
    return switch (cluster.mode()) {
      case AUTHOR -> names(whole, item).isEmpty() ? whole : names(whole, item);
      case NO_AUTHOR -> Tokens.withoutNames(whole);
      case YEAR -> List.of(Tokens.plain(item.year()));
      case TITLE -> Tokens.showing(Objects.toString(data.getTitle(), ""), list.withoutLabel(item));
      case ENTRY -> list.withoutLabel(item);
      case LOCATOR -> whole;
      case NORMAL, TEXT ->
          engine.usesNotes() && position.contains("ibid") && cite.prefix().isEmpty()
              ? Tokens.capitalized(whole)
              : whole;
    };
  }

  /** A numeric style names nobody, so there the names are rendered apart. */
  private List<CslToken> names(List<CslToken> cite, CitedWork item) {
    List<CslToken> shown = Tokens.names(cite);
    return !shown.isEmpty()
        ? shown
        : Tokens.names(
            engine.cite(
                item.forCite().build(), "", RenderCondition.of(RenderCondition.Use.AUTHORS)));
  }

  private List<CslToken> join(List<Shown> cites, Cluster cluster) {
    String collapse = engine.citation.getAttribute("collapse");
    List<CslToken> out = new ArrayList<>();
    for (int i = 0; i < cites.size(); i++) {
      Shown shown = cites.get(i);
      boolean numbers = collapse.equals("citation-number");
      if (numbers && follows(cites, i) && follows(cites, i + 1)) {
        continue;
      }
      boolean sameAuthor =
          i > 0
              && collapse.startsWith("year")
              && cluster.mode() != Cluster.Mode.AUTHOR
              && cluster.mode() != Cluster.Mode.ENTRY
              && !shown.names().isEmpty()
              && shown.names().equals(cites.get(i - 1).names());
      if (numbers && follows(cites, i) && follows(cites, i - 1)) {
        out.add(Tokens.delimiter("–"));
      } else if (!Tokens.text(out).isEmpty()) {
        out.add(
            Tokens.delimiter(
                sameAuthor ? groupDelimiter() : engine.layout.getAttribute("delimiter")));
      }
      boolean named = sameAuthor || (i == 0 && cluster.mode() == Cluster.Mode.TEXT);
      add(shown, named ? Tokens.withoutNames(shown.tokens()) : shown.tokens(), cluster, out);
    }
    return out;
  }

  private void add(Shown shown, List<CslToken> tokens, Cluster cluster, List<CslToken> out) {
    List<CslToken> prefix = Tokens.of(shown.cite().prefix());
    out.addAll(prefix);
    out.add(Tokens.plain(prefix.isEmpty() ? "" : " "));
    CitedWork target =
        linked && cluster.mode() != Cluster.Mode.ENTRY && !tokens.isEmpty() ? shown.item() : null;
    out.add(new CslToken.Tag(target == null ? "" : "<a href=\"#" + target.anchor() + "\">"));
    out.addAll(tokens);
    out.add(new CslToken.Tag(target == null ? "" : "</a>"));
    List<CslToken> suffix = Tokens.of(shown.cite().suffix());
    String text = Tokens.text(suffix);
    out.add(Tokens.plain(text.isEmpty() || ",.;:!?)".indexOf(text.charAt(0)) >= 0 ? "" : " "));
    out.addAll(suffix);
  }

  private void enclose(List<CslToken> inside, boolean bare, boolean raised, List<CslToken> out) {
    out.add(new CslToken.Tag(raised ? "<sup>" : ""));
    out.add(Tokens.delimiter(bare ? "" : engine.layout.getAttribute("prefix")));
    out.addAll(inside);
    out.add(new Phrase(bare ? "" : engine.layout.getAttribute("suffix"), Role.SUFFIX));
    out.add(new CslToken.Tag(raised ? "</sup>" : ""));
  }

  /** Whether a cite goes on a run of numbers. */
  private static boolean follows(List<Shown> cites, int at) {
    return at > 0
        && at < cites.size()
        && cites.get(at).isPlain()
        && cites.get(at - 1).isPlain()
        && cites.get(at).number() == cites.get(at - 1).number() + 1;
  }

  private String groupDelimiter() {
    return engine.citation.hasAttribute("cite-group-delimiter")
        ? engine.citation.getAttribute("cite-group-delimiter")
        : ", ";
  }
}

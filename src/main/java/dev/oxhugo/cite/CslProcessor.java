package dev.oxhugo.cite;

import dev.oxhugo.cite.bib.CitableWorks;
import dev.oxhugo.cite.bib.Work;
import dev.oxhugo.cite.csl.Cluster;
import dev.oxhugo.cite.csl.CslFormatter;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Org's {@code csl} processor. */
final class CslProcessor implements Processor {
  private final CitationCollector survey;
  private final CitableWorks catalog;
  private final CiteExportKeyword declaration;
  private final CslFormatter formatter;
  private final boolean linksCites;

  CslProcessor(
      CitationCollector survey,
      CitableWorks catalog,
      CiteExportKeyword declaration,
      CslFormatter formatter,
      boolean linksCites) {
    this.survey = survey;
    this.catalog = catalog;
    this.declaration = declaration;
    this.formatter = formatter;
    this.linksCites = linksCites;
  }

  @Override
  public List<Formatted> citations() {
    boolean notes = formatter.usesNotes();
    List<Cluster> clusters = new ArrayList<>();
    Set<String> keys = new LinkedHashSet<>();
    int added = 0;
    for (CitationCollector.Found found : survey.citations) {
      CiteStyle style = CiteStyle.of(found.citation(), declaration);
      if (!style.isNocite()) {
        added += isNote(found, notes) ? 1 : 0;
        int note = found.footnote() > 0 ? found.footnote() : found.marksBefore();
        clusters.add(cluster(found.citation(), style, notes ? note + added : 0));
        found.citation().children().forEach(reference -> keys.add(reference.key()));
      }
    }
    keys.addAll(survey.keys());
    keys.addAll(keys.contains("*") ? catalog.keys() : Set.of());
    List<Work> works = new ArrayList<>();
    for (String key : keys) {
      Work work = catalog.find(key);
      if (work != null) {
        works.add(work);
      }
    }
    Deque<List<Inline>> rendered =
        new ArrayDeque<>(
            formatter.citations(clusters, works, linksCites && !survey.bibliographies.isEmpty()));
    List<Formatted> results = new ArrayList<>();
    for (CitationCollector.Found found : survey.citations) {
      boolean silent = CiteStyle.of(found.citation(), declaration).isNocite();
      results.add(new Formatted(silent ? List.of() : rendered.remove(), isNote(found, notes)));
    }
    return results;
  }

  @Override
  public List<Element> bibliography(Keyword keyword) {
    String html = formatter.bibliography(new BibliographyFilter(keyword.value()), keyword.span());
    return html.isEmpty()
        ? List.of()
        : List.of(new ExportBlock(keyword.span(), Affiliated.NONE, "html", html));
  }

  @Override
  public String plainEntry(Work work) {
    return formatter.plainEntry(work);
  }

  private static boolean isNote(CitationCollector.Found found, boolean notes) {
    return notes && found.footnote() == 0;
  }

  private static Cluster cluster(Citation citation, CiteStyle style, int note) {
    List<Cluster.Cite> cites = new ArrayList<>();
    List<CitationReference> references = citation.children();
    for (int i = 0; i < references.size(); i++) {
      cites.add(
          Locators.read(
              references.get(i),
              i == 0 ? citation.prefix() : List.of(),
              i == references.size() - 1 ? citation.suffix() : List.of()));
    }
    Cluster.Mode mode =
        switch (style.name()) {
          case "text" -> Cluster.Mode.TEXT;
          case "author" -> Cluster.Mode.AUTHOR;
          case "noauthor" -> Cluster.Mode.NO_AUTHOR;
          case "year" -> Cluster.Mode.YEAR;
          case "title" -> Cluster.Mode.TITLE;
          case "locators" -> Cluster.Mode.LOCATOR;
          case "bibentry" -> Cluster.Mode.ENTRY;
          default -> Cluster.Mode.NORMAL;
        };
    return new Cluster(
        citation.span(), cites, mode, note, style.bare(), style.caps(), style.full());
  }
}

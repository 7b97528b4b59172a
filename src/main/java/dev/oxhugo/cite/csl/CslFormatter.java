package dev.oxhugo.cite.csl;

import dev.oxhugo.cite.bib.Work;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Formats the citations and bibliographies of one post by one style. */
public final class CslFormatter {
  private final Engine engine;
  private final boolean lowersTitles;
  private final Map<String, CitedWork> items = new HashMap<>();
  private final List<CitedWork> listed = new ArrayList<>();

  /** With {@code lowersTitles}, English BibTeX titles are put in sentence case first. */
  public CslFormatter(
      Engines engines, StyleFiles.Found style, FileSource locale, boolean lowersTitles) {
    this.engine = engines.get(style, locale);
    this.lowersTitles = lowersTitles;
  }

  /** Whether the style puts citations in footnotes. */
  public boolean usesNotes() {
    return run(engine::usesNotes);
  }

  /** The CSL type of a work, such as {@code article-journal}. */
  public static String typeOf(Work work) {
    return ItemData.typeOf(work).toString();
  }

  /**
   * What stands for each citation. Call it once, before {@link #bibliography}.
   *
   * @param works all that the bibliography is to list, in the order of their first citations
   * @param linked whether a cite links to its entry
   */
  public List<List<Inline>> citations(List<Cluster> clusters, List<Work> works, boolean linked) {
    return run(
        () -> {
          register(works);
          ClusterWriter writer = new ClusterWriter(engine, items, new ListWriter(engine), linked);
          List<List<Inline>> results = new ArrayList<>();
          clusters.forEach(cluster -> results.add(writer.write(cluster)));
          return results;
        });
  }

  /** The HTML of the works that pass a test, or "". */
  public String bibliography(Predicate<Work> wanted, Span span) {
    List<CitedWork> chosen = listed.stream().filter(item -> wanted.test(item.work)).toList();
    return run(() -> new ListWriter(engine).write(chosen, span));
  }

  public String plainEntry(Work work) {
    CitedWork item = new CitedWork(work, lowersTitles);
    return run(() -> Tokens.text(engine.polish(new ListWriter(engine).withoutLabel(item))));
  }

  private void register(List<Work> works) {
    for (Work work : works) {
      CitedWork item = new CitedWork(work, lowersTitles);
      items.put(work.key(), item);
      listed.add(item);
      item.number = listed.size();
    }
    Sorter sorter = new Sorter(engine, engine.bibliography);
    listed.sort(sorter);
    for (int i = 0; i < listed.size() && !sorter.countsDown(); i++) {
      listed.get(i).number = i + 1;
    }
    new Disambiguator(engine).run(listed);
  }

  private <T> T run(Supplier<T> step) {
    synchronized (engine) {
      try {
        return step.get();
      } catch (IllegalArgumentException | IllegalStateException refused) {
        throw new ProblemException(
            ProblemKind.CITATION_STYLE,
            engine.source.locate(0),
            "cannot format citations by this style: " + refused.getMessage());
      } catch (StackOverflowError endless) {
        throw new ProblemException(
            ProblemKind.CITATION_STYLE,
            engine.source.locate(0),
            "a macro of this style calls itself");
      }
    }
  }
}

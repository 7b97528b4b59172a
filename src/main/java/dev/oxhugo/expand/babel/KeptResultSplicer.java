package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.expand.splice.LineRanges;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.Result;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the results that a post's code has in its site's store, and writes them into the text.
 */
final class KeptResultSplicer {
  /** What became of some code. */
  enum Lookup {
    FOUND,
    MISSING,
    /** An error has been reported. */
    FAILED
  }

  private final ExpansionContext expansion;
  private final Noweb noweb;
  private final ResultStore store;
  private final JobPlanner planner;
  private final Edits edits;

  KeptResultSplicer(
      ExpansionContext expansion, Noweb noweb, ResultStore store, JobPlanner planner, Edits edits) {
    this.expansion = expansion;
    this.noweb = noweb;
    this.store = store;
    this.planner = planner;
    this.edits = edits;
  }

  /**
   * To be called for all exported code in order. {@code shown} is whether the page shows its
   * result.
   */
  Lookup splice(CodeUse use, boolean shown, @Nullable Node stored) {
    try {
      if (use.showsCode() && use.node() instanceof SrcBlock block && block.value().contains("<<")) {
        noweb
            .withCalls(reference -> lookUpReference(reference, use))
            .exported(block, use.arguments());
      }
      // A session's blocks run for the sake of later ones, even if their results are not shown.
      String session = use.arguments().get("session");
      boolean inSession = session != null && !session.equals("none");
      PlannedBlock block = shown || inSession ? planner.plan(use, shown) : null;
      if (block == null || !shown) {
        return Lookup.MISSING;
      }
      Result result = find(block.job());
      if (result == null) {
        return store.hasFailed(block.job()) ? Lookup.FAILED : Lookup.MISSING;
      }
      insert(use, block, result, stored);
      return Lookup.FOUND;
    } catch (ProblemException unrunnable) {
      if (!store.isRunning()) {
        return Lookup.MISSING;
      }
      expansion.problems.add(unrunnable.problem());
      return Lookup.FAILED;
    }
  }

  private @Nullable Result find(Job job) {
    expansion.code.jobs().add(job);
    return store.find(job, expansion.problems);
  }

  private String lookUpReference(String reference, CodeUse user) {
    Job job = planner.planReference(reference, user);
    Result result = job == null ? null : find(job);
    if (result != null) {
      expansion.nowebResults.put(reference, result.inCode());
    }
    return "";
  }

  private void insert(CodeUse use, PlannedBlock block, Result result, @Nullable Node stored) {
    String linked = block.linkedFile(result);
    Path file = linked == null ? null : FileNames.resolve(linked, expansion.file.folder());
    if (file != null && file.getParent() != null && result.file() != null) {
      expansion.code.files().put(file, result.file());
    }
    if (block.arguments().results().isSilent()) {
      return;
    }
    ResultMarkup markup = new ResultMarkup(block, result);
    if (use.node() instanceof Inline source) {
      Inline last = stored instanceof Inline macro ? macro : source;
      String text = markup.inline();
      replace(
          source.span().end() - source.postBlank(),
          last.span().end() - last.postBlank(),
          text.isEmpty() ? "" : " " + text,
          use,
          edits);
    } else {
      insertLines(use, markup.lines(), (Element) stored, edits);
    }
  }

  /** A stored result gives up its place, and keeps its caption and attributes. */
  static void insertLines(CodeUse use, String lines, @Nullable Element stored, Edits edits) {
    Span span = LineRanges.withoutBlankEdges((stored != null ? stored : use.node()).span());
    if (lines.isEmpty()) {
      replace(stored == null ? span.end() : span.begin(), span.end(), "", use, edits);
      return;
    }
    String text = span.source().text();
    int begin =
        stored == null || stored instanceof Keyword ? span.end() : stored.affiliated().end();
    String indent = " ".repeat(Indentation.of(text, Strings.lineStart(text, span.begin())));
    StringBuilder inserted = new StringBuilder(text.charAt(begin - 1) == '\n' ? "" : "\n");
    if (stored == null) {
      inserted.append(
          "\n" + indent + "#+RESULTS:" + (use.name() == null ? "" : " " + use.name()) + "\n");
    }
    if (!use.showsCode() || use.arguments().get("exports") == null) {
      inserted.append(lentKeywords(use, stored == null ? "" : text.substring(span.begin(), begin)));
    }
    inserted.append(Indentation.prefixLines(lines, indent));
    boolean followed =
        !Strings.isBlank(text.substring(span.end(), Strings.lineEnd(text, span.end())));
    replace(begin, span.end(), inserted + (followed ? "\n" : ""), use, edits);
  }

  /**
   * Without Emacs there is no {@code #+RESULTS:} line to put a caption on, so hidden code lends its
   * own.
   */
  private static String lentKeywords(CodeUse use, String present) {
    Span span = use.node().span();
    StringBuilder lent = new StringBuilder();
    for (String line :
        Strings.split(
            span.source().text().substring(span.begin(), use.position().offset()), '\n')) {
      for (String key : List.of("#+caption", "#+attr_")) {
        if (Strings.lower(line.strip()).startsWith(key) && !Strings.lower(present).contains(key)) {
          lent.append(line).append('\n');
        }
      }
    }
    return lent.toString();
  }

  private static void replace(int begin, int end, String text, CodeUse use, Edits edits) {
    edits.replace(begin, end, SplicedSource.generated(text, use.position()));
  }
}

package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.run.ResultOptions;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives each exported block, inline block and call the result that its page shows: a kept one, else
 * the one stored in the Org text, else a warning.
 */
public final class BlockResults {
  private BlockResults() {}

  /**
   * The region with the results in place, or null if it stays as it is.
   *
   * @param exported gives those of some elements that reach the page
   */
  public static @Nullable Source splice(
      Region region,
      ExpansionContext expansion,
      Noweb noweb,
      Options options,
      UnaryOperator<List<Element>> exported) {
    Settings settings = options.settings();
    CodeUses uses = new CodeUses(region, new ExportRules(options, region.entry()));
    boolean needed = false;
    for (CodeUse use : uses.all()) {
      needed |=
          use.showsResults()
              || use.isPlainDiagram(settings)
              || use.arguments().get("noweb") != null;
    }
    if (!needed) {
      return null;
    }
    Edits edits = new Edits(region.span());
    ResultStore store = expansion.results.resultsFor(expansion.file, settings);
    KeptResultSplicer kept =
        store == null
            ? null
            : new KeptResultSplicer(
                expansion,
                noweb,
                store,
                new JobPlanner(expansion, region, noweb, settings, store),
                edits);
    for (CodeUse use : uses.exported(exported)) {
      Node stored = uses.storedResult(use);
      if (use.isBrowserDiagram()) {
        if (use.exports().equals("results") && stored == null) {
          setExports(use, "code", edits);
        }
      } else if (!use.language().equals("org") || use.node() instanceof Inline) {
        boolean diagram =
            use.isPlainDiagram(settings)
                && (use.namesFile() || (stored != null && !use.language().equals("latex")));
        KeptResultSplicer.Lookup lookup =
            kept == null
                ? KeptResultSplicer.Lookup.MISSING
                : kept.splice(use, use.showsResults() || (diagram && use.namesFile()), stored);
        boolean hasResult =
            lookup != KeptResultSplicer.Lookup.MISSING
                || (stored != null && !(diagram && stored instanceof Keyword))
                || showDrawnFile(use, stored, expansion, settings, edits);
        if (diagram && hasResult) {
          setExports(use, "results", edits);
        } else if (!hasResult
            && (diagram ? use.namesFile() : use.showsResults() && !use.showsCode())) {
          warn(use, diagram, store != null && store.isRunning(), expansion.problems);
        }
      }
    }
    return edits.isEmpty() ? null : edits.apply();
  }

  /** A diagram without a result shows the file that it names, if something has drawn that. */
  private static boolean showDrawnFile(
      CodeUse use,
      @Nullable Node stored,
      ExpansionContext expansion,
      Settings settings,
      Edits edits) {
    if (!(use.node() instanceof SrcBlock)
        || !use.namesFile()
        || !CodeUse.draws(use.language(), settings)
        || !(use.showsResults() || use.isPlainDiagram(settings))) {
      return false;
    }
    RunArguments arguments = new RunArguments(use.arguments(), use.position());
    String name;
    try {
      name = arguments.inWorkingFolder(arguments.file(use.name()));
    } catch (ProblemException computedByLisp) {
      return false;
    }
    Path file = settings.get(SiteSettings.PATHS).resolve(name, expansion.file.folder());
    InputReader reader = expansion.loader.reader();
    if (file == null
        || arguments.results().isSilent()
        || !reader.allows(file)
        || !reader.isFile(file)) {
      return false;
    }
    String link = "[[file:" + name.replaceAll("[\\[\\]]", "\\\\$0") + "]]\n";
    KeptResultSplicer.insertLines(use, link, (Element) stored, edits);
    return true;
  }

  /** It goes first among the {@code #+header:} lines, where it outranks all else. */
  private static void setExports(CodeUse use, String exports, Edits edits) {
    Span span = use.node().span();
    String text = span.source().text();
    int start = Strings.skipBlanks(text, span.begin());
    edits.replace(
        span.begin(),
        span.begin(),
        text.substring(span.begin(), start) + "#+header: :exports " + exports + "\n");
  }

  private static void warn(CodeUse use, boolean diagram, boolean running, Problems problems) {
    if (!ResultOptions.of(BlockArguments.resultWords(use.arguments())).isSilent()) {
      String code =
          switch (use.node().kind()) {
            case SRC_BLOCK -> "block";
            case INLINE_SRC_BLOCK -> "inline block";
            default -> "call";
          };
      String subject = diagram ? "diagram" : code;
      problems.warning(
          ProblemKind.MISSING_RESULT,
          use.position().locate(),
          "this "
              + subject
              + " has no result, so the page shows "
              + (diagram ? "its source" : "nothing in its place")
              + "; "
              + (running || !BlockArguments.allowRunning(use.arguments())
                  ? "check its `:eval` and its language, then use --run"
                  : "make one with --run")
              + (use.language().isEmpty() ? "" : ", or give it `:exports code`"));
    }
  }
}

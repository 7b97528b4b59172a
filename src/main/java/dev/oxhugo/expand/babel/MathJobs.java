package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.JobOrigin;
import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.language.LanguageCatalog;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Indentation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jobs that turn LaTeX fragments and environments into images. */
public final class MathJobs {
  private static final Pattern NUMBERED =
      Pattern.compile(
          "\\\\(begin|end)\\{(equation|align|alignat|eqnarray|flalign|gather|multline)}");

  private MathJobs() {}

  /** Adds those of a post to its content. */
  public static void addTo(Content content, OrgFile file) {
    List<Node> nodes = new ArrayList<>(content.body());
    nodes.addAll(content.footnotes().values());
    CodeUses.walkWithCaptions(
        nodes,
        node -> {
          Job job = of(node, content.options(), file);
          if (job != null) {
            content.code().jobs().add(job);
          }
          return true;
        });
  }

  /** Whether LaTeX would number an environment. The image leaves that to the page. */
  public static boolean isNumbered(LatexEnvironment environment) {
    return NUMBERED.matcher(environment.value().strip()).lookingAt();
  }

  /**
   * Null unless the node is math or an environment. A lone command such as {@code \ref{a}} is
   * neither.
   */
  public static @Nullable Job of(Node node, Options options, OrgFile file) {
    String code;
    if (node instanceof LatexEnvironment environment) {
      code = NUMBERED.matcher(Indentation.remove(environment.value())).replaceAll("\\\\$1{$2*}");
    } else if (node instanceof LatexFragment fragment
        && Stream.of("$", "\\(", "\\[").anyMatch(fragment.value()::startsWith)) {
      code = fragment.value();
    } else {
      return null;
    }
    Assignment header = options.joined("LATEX_HEADER", "\n");
    boolean svg =
        options.settings().get(ExportOptions.WITH_LATEX) == ExportOptions.Latex.SVG_IMAGES;
    Map<String, String> arguments =
        Map.of(
            "file",
            svg ? "math.svg" : "math.png",
            "preamble",
            header == null ? "" : header.value());
    JobScript script =
        new JobScript(
            LanguageCatalog.MATH,
            code,
            JobScript.Capture.OUTPUT,
            JobScript.FileUse.MADE,
            arguments,
            null);
    JobOrigin origin =
        new JobOrigin(file.path(), node.span().start(), file.folder(), options.settings());
    return new Job(script, Map.of(), List.of(), null, List.of(), origin);
  }
}

package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.expand.babel.MathJobs;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.Result;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Shows math as the images that {@code tex:dvisvgm} and {@code tex:dvipng} ask for. */
final class MathImages {
  private MathImages() {}

  /** The HTML for a fragment or an environment; null if it has no image. */
  static @Nullable String html(Node math, String tex, PageContext page) {
    Job job = MathJobs.of(math, page.content.options(), page.post.file());
    // Math that is quoted from another post is none of this one's jobs.
    if (job == null
        || page.content.code().jobs().stream().noneMatch(own -> own.key().equals(job.key()))) {
      return null;
    }
    ResultStore store = page.post.project().resultsFor(page.post.file(), page.settings);
    Result result = store == null ? null : store.find(job, page.problems);
    if (result == null || result.file() == null) {
      if (store == null || !store.hasFailed(job)) {
        warn(math, page);
      }
      return null;
    }
    String format = job.script().format();
    Path place =
        page.post.path().site().folder().resolve("static/ltximg/" + job.key() + "." + format);
    String image =
        "<img src=\""
            + Html.attribute(
                page.assets.addressOfKept(place, result.file(), true, math.span().start()))
            + "\" alt=\""
            + alternative(tex)
            + (format.equals("svg") ? "\" class=\"org-svg\"" : "\"")
            + page.voidEnd;
    return math instanceof LatexEnvironment environment
        ? container(environment, image, page)
        : image;
  }

  /** The tag may stand in a table's row, and must not hold what Hugo takes for a shortcode. */
  private static String alternative(String tex) {
    return Html.attribute(Strings.collapse(tex)).replace("|", "&#124;").replace("{{%", "{&#123;%");
  }

  private static String container(LatexEnvironment environment, String image, PageContext page) {
    String label =
        MathJobs.isNumbered(environment)
            ? "<span class=\"equation-label\">\n"
                + page.numbering.ordinal(environment)
                + "\n</span>\n"
            : "";
    String id =
        environment.affiliated().name() == null
            ? ""
            : " id=\"" + page.numbering.anchorOf(environment) + "\"";
    return "<div"
        + id
        + " class=\"equation-container\">\n<span class=\"equation\">\n"
        + image
        + "\n</span>\n"
        + label
        + "</div>";
  }

  private static void warn(Node math, PageContext page) {
    Position at = page.settings.origin(ExportOptions.WITH_LATEX).at();
    page.problems.warning(
        ProblemKind.LATEX_IMAGE,
        at != null ? at.locate() : PageContext.locate(math),
        "some math has no image yet, so it was written for MathJax; make the images with --run, or use tex:t");
  }
}

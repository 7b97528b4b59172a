package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.expand.babel.MathJobs;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.Result;
import dev.oxhugo.run.store.ResultStore;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.Anchors;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows math as the images that {@code tex:dvisvgm} and {@code tex:dvipng} ask for. */
final class MathImages {
  private MathImages() {}

  /** The HTML for a fragment or an environment; null if it has no image. */
  static @Nullable List<Piece> of(Node math, String tex, PageContext page) {
    if (!page.settings.get(ExportOptions.WITH_LATEX).isImages()) {
      return null;
    }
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
    List<Attribute> attributes = new ArrayList<>();
    attributes.add(
        new Attribute(
            "src", page.assets.addressOfKept(place, result.file(), true, math.span().start())));
    attributes.add(new Attribute("alt", Strings.collapse(tex)));
    if (format.equals("svg")) {
      attributes.add(new Attribute("class", "org-svg"));
    }
    List<Piece> image = new Pieces().lone("img", attributes).list();
    return math instanceof LatexEnvironment environment
        ? container(environment, image, page)
        : image;
  }

  private static List<Piece> container(
      LatexEnvironment environment, List<Piece> image, PageContext page) {
    Attributes attributes =
        Attributes.NONE
            .with(
                "id", environment.affiliated().name() == null ? null : Anchors.ofNamed(environment))
            .with("class", "equation-container");
    Pieces out = new Pieces().open("div", attributes.list(Attribute.Form.TEXT)).markup("\n");
    out.open("span", "equation").markup("\n").add(image).markup("\n").close("span").markup("\n");
    if (MathJobs.isNumbered(environment)) {
      String number = "\n" + page.numbering.ordinal(environment) + "\n";
      out.open("span", "equation-label").markup(number).close("span").markup("\n");
    }
    return out.close("div").list();
  }

  private static void warn(Node math, PageContext page) {
    Position at = page.settings.origin(ExportOptions.WITH_LATEX).at();
    page.problems.warning(
        ProblemKind.LATEX_IMAGE,
        at != null ? at.locate() : PageContext.locate(math),
        "some math has no image yet, so it was written for MathJax; make the images with --run, or use tex:t");
  }
}

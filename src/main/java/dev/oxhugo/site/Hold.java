package dev.oxhugo.site;

import dev.oxhugo.expand.Options;
import dev.oxhugo.hugo.PageDates;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why Hugo holds a post back for now, and the line that says so. It depends on the post and Hugo's
 * configuration alone; {@code SitePages} also knows what other pages do to it.
 */
public record Hold(BuildState state, Position line) {
  /** Null if it is not held back, or has no place, which its own export reports. */
  public static @Nullable Hold of(Post post) {
    Project project = post.project();
    PageDates.Delay delay;
    try {
      PagePath path = post.path();
      delay =
          new PageDates(
                  post.page().facts(), path.shortRef(), path.site().config(), project.problems())
              .delay(project.environment().now().toInstant(), project.reader().journal());
    } catch (ProblemException noPlace) {
      return null;
    }
    if (delay == null) {
      return null;
    }
    BuildState state =
        switch (delay.cause()) {
          case FUTURE -> BuildState.FUTURE;
          case EXPIRED -> BuildState.EXPIRED;
          default -> BuildState.DRAFT;
        };
    Assignment line = lineOf(post, delay.key());
    return new Hold(state, line != null ? line.at() : post.position());
  }

  /** Null for the post's own heading. */
  private static @Nullable Assignment lineOf(Post post, String key) {
    Options options = post.options();
    List<Assignment> custom = new ArrayList<>(options.keywords().all("HUGO_CUSTOM_FRONT_MATTER"));
    Assignment own = options.first("HUGO_CUSTOM_FRONT_MATTER");
    if (own != null) {
      custom.add(0, own);
    }
    for (Assignment line : custom) {
      if (Strings.lower(line.value()).contains(":" + key + " ")) {
        return line;
      }
    }
    Headline headline = post.entry().headline();
    boolean task = headline != null && headline.heading().todo() != null;
    return switch (key) {
      case "draft" -> task ? null : options.first("HUGO_DRAFT");
      case "date" -> DatePrecedence.date(post, options, options.first("DATE"));
      case "publishdate" -> DatePrecedence.publishDate(post, options.first("HUGO_PUBLISHDATE"));
      default -> options.first("HUGO_" + Strings.upper(key));
    };
  }
}

package dev.oxhugo.site;

import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.hugo.PageDates;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells why Hugo holds a post back for now. That depends on the post and Hugo's configuration
 * alone; {@code SitePages} also knows what other pages do to it.
 */
final class Holds {
  private Holds() {}

  /** Null if it is not held back. */
  static @Nullable Visibility of(Post post) {
    Project project = post.project();
    PageDates.Delay delay;
    try {
      post.isDraft(); // An unreadable flag throws here, where the facts would pass it over.
      PagePath path = post.path();
      delay =
          new PageDates(
                  post.page().facts(), path.shortRef(), path.site().config(), project.problems())
              .delay(project.environment().now().toInstant(), project.reader().journal());
    } catch (ProblemException reportedByItsExport) {
      return mayBeDraft(post) ? verdict(Visibility.Reason.DRAFT, post, "draft") : null;
    }
    if (delay == null) {
      return null;
    }
    Visibility.Reason reason =
        switch (delay.cause()) {
          case FUTURE -> Visibility.Reason.FUTURE;
          case EXPIRED -> Visibility.Reason.EXPIRED;
          default -> Visibility.Reason.DRAFT;
        };
    return verdict(reason, post, delay.key());
  }

  private static boolean mayBeDraft(Post post) {
    try {
      return post.isDraft();
    } catch (ProblemException unreadableFlag) {
      return true;
    }
  }

  private static Visibility verdict(Visibility.Reason reason, Post post, String key) {
    Assignment line = lineOf(post, key);
    Headline headline = post.entry().headline();
    if (line != null) {
      return new Visibility(
          reason, ": " + Strings.lower(line.name()) + " " + line.value(), line.at());
    }
    String todo = headline == null || !key.equals("draft") ? null : headline.heading().todo();
    return new Visibility(reason, todo == null ? "" : ": " + todo, post.position());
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

package dev.oxhugo.site;

import dev.oxhugo.expand.Options;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Reads the keywords that take a yes or a no. */
public final class Flags {
  private Flags() {}

  /** Refuses to guess at anything else. */
  public static boolean isTrue(Assignment flag) {
    if (isFalse(flag)) {
      return false;
    }
    if (List.of("t", "true", "yes").contains(Strings.lower(flag.value()))) {
      return true;
    }
    throw new ProblemException(
        ProblemKind.FRONT_MATTER,
        flag.at().locate(),
        flag.name() + " must be true or false, not `" + flag.value() + "`");
  }

  static boolean isFalse(Assignment flag) {
    return List.of("", "nil", "false", "no").contains(Strings.lower(flag.value()));
  }

  /** Whether a post's heading is an open task, or else whether its options say so. */
  public static boolean isDraft(Post post, Options options) {
    Headline headline = post.entry().headline();
    if (headline != null && headline.heading().todo() != null) {
      return !headline.heading().done();
    }
    Assignment draft = options.first("HUGO_DRAFT");
    return draft != null && isTrue(draft);
  }
}

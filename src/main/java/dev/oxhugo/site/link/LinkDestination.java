package dev.oxhugo.site.link;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a link between Org texts leads. */
public sealed interface LinkDestination {
  /** A node of the same page. */
  record Here(Node node) implements LinkDestination {}

  /**
   * Another page.
   *
   * @param post null for a page that no known Org file gives
   * @param ref the page for {@code relref}, or its address, encoded and with any {@code #anchor}
   * @param label what to show if the link has no description; if empty, the reference itself
   * @param language the language in which Hugo must look for it, or "" for that of the link
   * @param isAddress whether {@code ref} is to be written as it is, without {@code relref}
   * @param shadowed whether Hugo's link hook would take the address for another page, one in the
   *     language of the link
   */
  record Page(
      @Nullable Post post,
      String ref,
      List<Inline> label,
      String language,
      boolean isAddress,
      boolean shadowed)
      implements LinkDestination {}

  /**
   * A page that Hugo will not build, so the link is written as its text.
   *
   * @param post the exported post that is meant, if any
   * @param label what to show if the link has no description
   */
  record Unbuilt(@Nullable Post post, List<Inline> label, ProblemKind kind, String message)
      implements LinkDestination {}

  /** A note that {@code publish-tags} keeps off the site. */
  record Unpublished() implements LinkDestination {}

  /** A file that gives no page, to be shown in the repository. */
  record Repository(Path file) implements LinkDestination {}

  /** A file that is no Org text, such as a paper among Denote's notes. */
  record File(Path file) implements LinkDestination {}

  /** Nowhere. */
  record Broken(String reason) implements LinkDestination {}
}

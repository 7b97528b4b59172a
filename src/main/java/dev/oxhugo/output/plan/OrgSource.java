package dev.oxhugo.output.plan;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An Org file that a run met.
 *
 * @param facts null if its posts are not known
 */
public record OrgSource(Path file, Extent extent, @Nullable Facts facts) {
  /** How much of a file a run exports. */
  public enum Extent {
    /** Each of its posts, if it has any, gave a page or failed. */
    WHOLE,
    CHOSEN_POSTS,
    /** It failed as a whole. */
    NOTHING
  }

  /**
   * What the manifest is to know of a file.
   *
   * @param hiddenIn if its name is private, the folder of sources that holds it
   * @param holdsSubtrees whether it holds or held subtree posts, and could pass for a post itself
   * @param setupGuards by the names of its setup files, whether they keep text off the site
   */
  public record Facts(
      @Nullable Path site,
      @Nullable Path hiddenIn,
      boolean holdsSubtrees,
      Map<String, Boolean> setupGuards) {}
}

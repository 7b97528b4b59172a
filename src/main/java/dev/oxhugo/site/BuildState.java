package dev.oxhugo.site;

/** Whether a post's own front matter lets {@code hugo} build its page now, and if not, why. */
public enum BuildState {
  BUILT,
  DRAFT,
  FUTURE,
  EXPIRED;

  public static BuildState of(Post post) {
    Hold hold = Hold.of(post);
    return hold == null ? BUILT : hold.state();
  }
}

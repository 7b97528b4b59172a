package dev.oxhugo.output.manifest;

/**
 * What a post said, as two hashes.
 *
 * @param text of its own text and its tags
 * @param included of the files that it includes; {@link #UNKNOWN} if it failed
 */
public record PostDigest(String text, String included) {
  public static final String UNKNOWN = "-";

  /** Whether the post has been edited since an earlier digest. */
  public boolean isEditOf(PostDigest earlier) {
    boolean comparable = !included.equals(UNKNOWN) && !earlier.included.equals(UNKNOWN);
    return !text.equals(earlier.text) || (comparable && !included.equals(earlier.included));
  }
}

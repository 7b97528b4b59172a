package dev.oxhugo.io.photo;

/** What came of erasing a photo's position. */
public enum Erasure {
  NEEDLESS,
  DONE,
  /** The metadata is damaged, and may still tell the position. */
  INCOMPLETE;

  /** The outcome for two parts of one file. */
  Erasure and(Erasure other) {
    return compareTo(other) >= 0 ? this : other;
  }
}

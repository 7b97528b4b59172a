package dev.oxhugo.export;

/** Is told how far a run has got, on any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores what it is told. */
  Progress NONE = (stage, done, total) -> {};

  /** What a run is busy with, in order. */
  enum Stage {
    /** Counts Org files. */
    READING,
    /** Counts posts. */
    RENDERING,
    /** Is reported once, with the number of pages as the total. */
    WRITING,
    /** Counts source blocks. It comes before rendering, and only if the request runs code. */
    RUNNING
  }

  void advanced(Stage stage, int done, int total);
}

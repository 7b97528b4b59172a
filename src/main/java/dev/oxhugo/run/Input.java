package dev.oxhugo.run;

import dev.oxhugo.run.value.Datum;

/** What a variable is set to. */
public sealed interface Input {
  /** A value that stands in the Org file. */
  record Given(Datum value) implements Input {}

  /** The result of another block, read by that one's options and cut by an index. */
  record Produced(Job job, ResultOptions options, String index) implements Input {}
}

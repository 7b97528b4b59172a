package dev.oxhugo.settings;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where a setting's value came from.
 *
 * @param at where it was written; null for a default
 */
public record Origin(Layer layer, @Nullable Position at) {
  static final Origin DEFAULT = new Origin(Layer.DEFAULT, null);

  /** The layers, weakest first. */
  public enum Layer {
    DEFAULT,
    CONFIG_FILE,
    DIR_LOCALS,
    FILE_VARIABLE,
    BIND,
    /** A keyword of the file, or a property of the post. */
    KEYWORD,
    COMMAND_LINE
  }

  /** {@code default}, {@code command line} or {@code file:line}. */
  public String describe() {
    if (at == null) {
      return "default";
    }
    Location location = at.locate();
    // A forced base dir has the rank of the command line, but stands in a file.
    return layer == Layer.COMMAND_LINE && location.file().toString().startsWith("--")
        ? "command line"
        : location.file() + ":" + location.line();
  }
}

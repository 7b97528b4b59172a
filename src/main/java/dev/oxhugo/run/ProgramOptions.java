package dev.oxhugo.run;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Which programs an export may start. They are never settings, so that no file can turn them on.
 *
 * @param run whether to run the blocks that have no kept result
 * @param rerun whether to run those that have one too
 * @param filter a shell command that each page is passed through
 * @param workingFolder where the filter runs
 */
public record ProgramOptions(
    boolean run, boolean rerun, @Nullable String filter, Path workingFolder) {
  public static final ProgramOptions NONE = new ProgramOptions(false, false, null, Path.of(""));

  public ProgramOptions {
    run |= rerun;
  }

  public boolean startsPrograms() {
    return run || filter != null;
  }
}

package dev.oxhugo.output.plan;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.file.TargetFile;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is to become of one file.
 *
 * @param present where the file lies now, which may be under another spelling; null if nowhere
 * @param backup where its present content is to be copied first
 * @param hash of the file afterwards; empty if only the action will tell, or there is no file
 */
public record Step(
    FileResult result,
    TargetFile file,
    @Nullable TargetFile present,
    @Nullable TargetFile backup,
    Action action,
    String hash) {
  /** What is done to a file. */
  public sealed interface Action {}

  /** It keeps its content. */
  public record Leave() implements Action {}

  /** It gets a page's text. */
  public record Write(String text) implements Action {}

  /** It becomes a copy, which some pages need, each by its path from the site. */
  public record Copy(Path from, boolean keepLocation, Set<String> pages) implements Action {}

  /** An {@code urgent} removal is done whatever else has failed. */
  public record Remove(boolean urgent) implements Action {}

  static Step leaving(FileResult result, TargetFile file) {
    return new Step(result, file, null, null, new Leave(), "");
  }

  public FileResult.Status status() {
    return result.status();
  }
}

package dev.oxhugo.migrate.trial;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Shows a draft in the place of the settings file, and reads the other files once for all trials.
 */
final class TrialReader extends InputReader {
  private record Decoded(FileSource source, Problems problems) {}

  private final Path file;
  private final String text;
  private final Map<Object, Object> shared;

  TrialReader(InputReader like, Path file, String text, Map<Object, Object> shared) {
    super(like);
    this.file = file;
    this.text = text;
    this.shared = shared;
  }

  @Override
  public boolean isFile(Path path) {
    return path.equals(file) || super.isFile(path);
  }

  @Override
  public FileSource read(Path path, Location wantedAt, Problems problems) {
    if (path.equals(file)) {
      return new FileSource(file, text);
    }
    Problems found = new Problems();
    Decoded decoded =
        derive(path, Decoded.class, () -> new Decoded(super.read(path, wantedAt, found), found));
    problems.addAll(decoded.problems().toList());
    return decoded.source();
  }

  @Override
  public <T> T derive(Object key, Class<T> type, Supplier<T> make) {
    if (!shared.containsKey(key)) {
      shared.putIfAbsent(key, make.get());
    }
    return type.cast(shared.get(key));
  }
}

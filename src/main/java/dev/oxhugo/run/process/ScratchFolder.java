package dev.oxhugo.run.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, which goes when it is closed or when oxhugo is stopped. */
public final class ScratchFolder implements AutoCloseable {
  private final Path path;
  private final Thread atShutdown = new Thread(this::delete);

  public ScratchFolder() throws IOException {
    path = Files.createTempDirectory("oxhugo-run").toRealPath();
    Runtime.getRuntime().addShutdownHook(atShutdown);
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(atShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  private void delete() {
    try (Stream<Path> all = Files.walk(path)) {
      all.sorted(Comparator.reverseOrder()).forEach(each -> each.toFile().delete());
    } catch (IOException | UncheckedIOException leftBehind) {
      // The system clears its temporary files in time.
    }
  }
}

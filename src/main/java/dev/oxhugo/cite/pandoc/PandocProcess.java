package dev.oxhugo.cite.pandoc;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Runs Pandoc once, without a shell, in a scratch folder that holds a copy of all that it is to
 * read.
 */
final class PandocProcess {
  private static final int MOST_SECONDS = 120;

  /** What Pandoc wrote, and whether it succeeded. */
  record Result(boolean succeeded, String output, String messages) {}

  private PandocProcess() {}

  /** Throws a {@code ProblemException} at {@code askedAt} if Pandoc is missing or hangs. */
  static Result run(List<String> command, Map<String, String> files, Location askedAt) {
    try {
      Path folder = Files.createTempDirectory("oxhugo-pandoc");
      try {
        for (Map.Entry<String, String> file : files.entrySet()) {
          Files.write(
              folder.resolve(file.getKey()), file.getValue().getBytes(StandardCharsets.UTF_8));
        }
        return runIn(folder, command, askedAt);
      } finally {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
          Files.delete(folder.resolve(name));
        }
        Files.delete(folder);
      }
    } catch (IOException failure) {
      throw new ProblemException(
          ProblemKind.PANDOC,
          askedAt,
          "cannot use a temporary folder for pandoc: " + failure.getMessage());
    }
  }

  private static Result runIn(Path folder, List<String> command, Location askedAt)
      throws IOException {
    Path output = folder.resolve("output");
    Path messages = folder.resolve("messages");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(output.toFile())
              .redirectError(messages.toFile())
              .start();
    } catch (IOException missing) {
      throw new ProblemException(
          ProblemKind.PANDOC,
          askedAt,
          "HUGO_PANDOC_CITATIONS needs the program pandoc, which is not on the PATH; install"
              + " Pandoc 2.11.2 or newer, or use Org's [cite:@key], which needs no other program");
    }
    try {
      if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
        throw new ProblemException(
            ProblemKind.PANDOC,
            askedAt,
            "pandoc did not finish this post in " + MOST_SECONDS + " seconds");
      }
      return new Result(process.exitValue() == 0, read(output), read(messages));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new ProblemException(ProblemKind.PANDOC, askedAt, "pandoc was interrupted");
    } finally {
      process.destroyForcibly();
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r\n", "\n");
  }
}

package dev.oxhugo.cli.console;

import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The versions of oxhugo and of what it works with. */
public final class Versions {
  private static final int PATIENCE_SECONDS = 5;

  private Versions() {}

  public static String oxhugo() {
    String version = Versions.class.getPackage().getImplementationVersion();
    return version != null ? version : "unpackaged";
  }

  public static String java() {
    return System.getProperty("java.version");
  }

  /** Null if there is no Hugo on the PATH, or it does not answer. */
  public static @Nullable String hugo(Console console) {
    String program = console.findProgram("hugo");
    // It says: hugo v0.111.3+extended linux/amd64 BuildDate=…
    List<String> words = Strings.words(program == null ? "" : ask(program));
    return words.size() > 1 && words.get(1).startsWith("v") ? words.get(1).substring(1) : null;
  }

  private static String ask(String program) {
    try {
      Process process =
          new ProcessBuilder(program, "version")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
            ? new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            : "";
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException cannotRun) {
      return "";
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return "";
    }
  }
}

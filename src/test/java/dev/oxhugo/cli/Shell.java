package dev.oxhugo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxhugo.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs oxhugo inside the test's process, in a folder, on 2024-03-05 at noon UTC. */
public final class Shell {
  /** How a run ended. */
  public record Result(int status, String out, String err) {}

  private final Path folder;
  private final Map<String, String> variables =
      new HashMap<>(Map.of("TZ", "UTC", "SOURCE_DATE_EPOCH", "1709640000"));
  private boolean terminal;

  public Shell(Path folder) {
    this.folder = folder;
  }

  public Shell set(String variable, String value) {
    variables.put(variable, value);
    return this;
  }

  public Shell onTerminal() {
    terminal = true;
    return this;
  }

  public Result run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Cli.run(List.of(words), new Console(folder, variables, out, terminal, err, terminal));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Shell write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public String read(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean exists(String name) {
    return Files.exists(folder.resolve(name));
  }
}

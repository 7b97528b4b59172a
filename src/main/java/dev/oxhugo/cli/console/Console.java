package dev.oxhugo.cli.console;

import dev.oxhugo.io.Windows;
import dev.oxhugo.run.process.ProgramFinder;
import dev.oxhugo.site.Environment;
import dev.oxhugo.text.Strings;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that a command knows of its process, so that it can also run inside another. */
public final class Console {
  private final Path workingFolder;
  private final Map<String, String> variables;
  private final Printer out;
  private final Printer err;

  public Console(
      Path workingFolder,
      Map<String, String> variables,
      OutputStream out,
      boolean outIsTerminal,
      OutputStream err,
      boolean errIsTerminal) {
    this.workingFolder = workingFolder.toAbsolutePath().normalize();
    this.variables = variables;
    // Emacs gives a compilation a terminal, but finds no file name behind a colour code.
    boolean dumb = variable("TERM").equals("dumb") || variable("INSIDE_EMACS").contains("compile");
    boolean colour = variable("NO_COLOR").isEmpty();
    this.out = new Printer(out, outIsTerminal && !dumb, colour);
    this.err = new Printer(err, errIsTerminal && !dumb, colour);
  }

  public static Console ofProcess() {
    // Java cannot ask about one stream, so the launcher lists those that are terminals.
    String terminals = System.getProperty("oxhugo.terminals");
    if (terminals == null) {
      terminals = hasTerminal() ? "12" : "";
    }
    return new Console(
        Path.of(""),
        variablesOfProcess(),
        new FileOutputStream(FileDescriptor.out),
        terminals.contains("1"),
        new FileOutputStream(FileDescriptor.err),
        terminals.contains("2"));
  }

  /** Windows ignores the case of their names, and itself writes {@code Path}. */
  private static Map<String, String> variablesOfProcess() {
    if (!Windows.IS_THIS_SYSTEM) {
      return System.getenv();
    }
    Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    variables.putAll(System.getenv());
    return variables;
  }

  /** Java 22 to 24 have a console even in a pipe, and Windows's own shows escape codes as text. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminal() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.getenv("TERM") != null && System.console() != null;
  }

  public Path workingFolder() {
    return workingFolder;
  }

  Map<String, String> variables() {
    return variables;
  }

  /** An environment variable, or "" if it is not set. */
  public String variable(String name) {
    return variables.getOrDefault(name, "");
  }

  public Printer out() {
    return out;
  }

  public Printer err() {
    return err;
  }

  public void flush() {
    err.flush();
    out.flush();
  }

  /** The present time, zone and locale. Throws a {@link UsageException} if they are set wrongly. */
  public Environment environment() {
    return EnvironmentVariables.environment(variables);
  }

  /** What to run for a program's name, or null if it is not on the PATH. */
  public @Nullable String findProgram(String name) {
    Path program = ProgramFinder.find(name, variable("PATH"));
    return program == null ? null : program.toString();
  }

  /** The absolute path that an argument names. */
  public Path resolve(String argument) {
    if (Strings.isBlank(argument)) {
      throw new UsageException("a path is empty; write `.` for the current folder");
    }
    try {
      return workingFolder.resolve(argument).normalize();
    } catch (InvalidPathException invalid) {
      throw new UsageException(
          "cannot use the path `" + argument + "`: " + Strings.lower(invalid.getReason()));
    }
  }

  /** A path as the user would type it: from the working folder, unless it lies far from there. */
  public String name(Path path) {
    Path shown = path;
    if (path.isAbsolute()
        && (path.startsWith(workingFolder)
            || (workingFolder.getNameCount() > 1 && sharesTopFolder(path)))) {
      shown = workingFolder.relativize(path);
    }
    String name = slashed(shown);
    return name.isEmpty() ? "." : name;
  }

  public static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** A message in which paths inside the working folder start there. */
  public String withShortPaths(String message) {
    String prefix = workingFolder + File.separator;
    StringBuilder shortened = new StringBuilder();
    int from = 0;
    for (int at = message.indexOf(prefix); at >= 0; at = message.indexOf(prefix, at + 1)) {
      if (at >= from && (at == 0 || " (`\"".indexOf(message.charAt(at - 1)) >= 0)) {
        shortened.append(message, from, at);
        from = at + prefix.length();
      }
    }
    return shortened.append(message, from, message.length()).toString();
  }

  private boolean sharesTopFolder(Path path) {
    Path root = workingFolder.getRoot();
    return root != null && path.startsWith(root.resolve(workingFolder.getName(0)));
  }
}

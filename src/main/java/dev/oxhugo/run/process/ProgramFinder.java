package dev.oxhugo.run.process;

import dev.oxhugo.io.Windows;
import dev.oxhugo.text.Strings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds programs on the {@code PATH}. */
public final class ProgramFinder {
  private static final List<String> ENDINGS =
      Windows.IS_THIS_SYSTEM ? List.of(".exe", ".cmd", ".bat", "") : List.of("");

  private ProgramFinder() {}

  /** The first of two names that is installed; the first if neither is. */
  public static String either(String usual, String other) {
    return find(usual) == null && find(other) != null ? other : usual;
  }

  /** Whether a program is named with its folder, and so is not looked for. */
  public static boolean isPath(String name) {
    return name.contains("/") || name.contains(File.separator);
  }

  static @Nullable Path find(String name) {
    return find(name, Objects.requireNonNullElse(System.getenv("PATH"), ""));
  }

  /** Relative folders of the search path are passed over: they would run a site's own files. */
  public static @Nullable Path find(String name, String searchPath) {
    for (String folder :
        isPath(name) ? List.of("") : Strings.split(searchPath, File.pathSeparatorChar)) {
      for (String ending : ENDINGS) {
        File file = folder.isEmpty() ? new File(name + ending) : new File(folder, name + ending);
        if (file.isAbsolute() && file.isFile() && file.canExecute()) {
          return file.toPath();
        }
      }
    }
    return null;
  }

  /**
   * The words that start a program. Debian's {@code ditaa} is a jar, which only some systems can
   * start.
   */
  static List<String> launcher(String name) throws ProgramFailure {
    Path program = find(name);
    if (program == null) {
      throw new ProgramFailure(
          "the program " + name + " was not found; install it, or put it on the PATH");
    }
    return isJar(program)
        ? List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-jar",
            program.toString())
        : List.of(program.toString());
  }

  private static boolean isJar(Path program) {
    try (InputStream in = Files.newInputStream(program)) {
      return in.read() == 'P' && in.read() == 'K';
    } catch (IOException executableOnly) {
      return false;
    }
  }
}

package dev.oxhugo.run.process;

import dev.oxhugo.text.Strings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds programs on the {@code PATH}. */
public final class ProgramFinder {
  private static final List<String> ENDINGS =
      File.separatorChar == '\\' ? List.of(".exe", ".cmd", ".bat", "") : List.of("");

  private ProgramFinder() {}

  /** The first of two names that is installed; the first if neither is. */
  public static String either(String usual, String other) {
    return find(usual) == null && find(other) != null ? other : usual;
  }

  /** A name with a slash in it is a path already. */
  static @Nullable Path find(String name) {
    String folders =
        name.contains("/") || name.contains(File.separator) ? null : System.getenv("PATH");
    for (String folder :
        folders == null ? List.of("") : Strings.split(folders, File.pathSeparatorChar)) {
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

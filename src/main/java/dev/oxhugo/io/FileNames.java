package dev.oxhugo.io;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** File names as Org text gives them. */
public final class FileNames {
  private FileNames() {}

  /** The file that a name means, seen from the file in which it is written. */
  public static Path resolve(String name, Location writtenAt) {
    if (name.startsWith("http://") || name.startsWith("https://") || name.startsWith("ftp://")) {
      throw new ProblemException(
          ProblemKind.UNREADABLE_FILE,
          writtenAt,
          "oxhugo fetches nothing; save " + name + " in the project and name that file");
    }
    Path path =
        resolve(name, Objects.requireNonNull(writtenAt.file().toAbsolutePath().getParent()));
    if (path == null) {
      throw new ProblemException(
          ProblemKind.BAD_FILE_NAME, writtenAt, "`" + name + "` is not a possible file name");
    }
    return path;
  }

  /** Null if the system has no such names. */
  public static @Nullable Path resolve(String name, Path folder) {
    try {
      boolean home = name.equals("~") || name.startsWith("~/");
      return (home ? Path.of(home(), name.substring(1)) : folder.resolve(name)).normalize();
    } catch (InvalidPathException impossible) {
      return null;
    }
  }

  /** The way from a folder to a file, with forward slashes. */
  public static String relative(Path folder, Path file) {
    boolean sameRoot = Objects.equals(folder.getRoot(), file.getRoot());
    return (sameRoot ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
  }

  public static String lastPart(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** What follows the last dot of the last part, or "". */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(dot + 1) : "";
  }

  public static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }

  /** The last part without its extension. */
  public static String base(String name) {
    return withoutExtension(lastPart(name));
  }

  public static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  public static boolean isOrg(String name) {
    return extension(name).equalsIgnoreCase("org");
  }

  private static String home() {
    String home = System.getenv("HOME");
    return home != null ? home : System.getProperty("user.home");
  }
}

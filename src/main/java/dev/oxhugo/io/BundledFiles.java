package dev.oxhugo.io;

import dev.oxhugo.text.Strings;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the files that ship with the program. They are named as for {@link Class#getResource}. */
public final class BundledFiles {
  private BundledFiles() {}

  /** The rows of a tab-separated file, without its {@code # } comments. */
  public static List<List<String>> rows(Class<?> owner, String name) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : Strings.split(text(owner, name), '\n')) {
      if (!line.isEmpty() && !line.startsWith("# ")) {
        rows.add(Strings.split(line, '\t'));
      }
    }
    return rows;
  }

  public static String text(Class<?> owner, String name) {
    return Objects.requireNonNull(find(owner, name), name);
  }

  /** Null if there is no such file. */
  public static @Nullable String find(Class<?> owner, String name) {
    try (InputStream in = open(owner, name)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /**
   * Reading from a jar takes some 20 ms at first, so an installation has the usual files unpacked.
   */
  private static @Nullable InputStream open(Class<?> owner, String name) throws IOException {
    File jar = Installation.launchedJar();
    String path =
        name.startsWith("/") ? name : "/" + owner.getPackageName().replace('.', '/') + "/" + name;
    File copy =
        jar == null || name.contains("..")
            ? null
            : new File(jar.getParentFile(), "unpacked" + path);
    if (copy != null && copy.isFile()) {
      return new FileInputStream(copy);
    }
    InputStream own = owner.getResourceAsStream(name);
    // A module sees only its own files, and the locales of CSL are in another jar.
    return own == null && owner.getModule().isNamed()
        ? owner.getClassLoader().getResourceAsStream(path.substring(1))
        : own;
  }
}

package dev.oxhugo.io;

import dev.oxhugo.text.Strings;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the tables that ship with the program. */
public final class BundledTables {
  private BundledTables() {}

  /** The rows of a tab-separated file beside a class, without its {@code # } comments. */
  public static List<List<String>> rows(Class<?> owner, String name) {
    try (InputStream stream = open(owner, name)) {
      List<List<String>> rows = new ArrayList<>();
      for (String line :
          Strings.split(new String(stream.readAllBytes(), StandardCharsets.UTF_8), '\n')) {
        if (!line.isEmpty() && !line.startsWith("# ")) {
          rows.add(Strings.split(line, '\t'));
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Asking the class loader takes some 15 ms, as it first opens Java's own image and then the jar
   * by URL.
   */
  private static InputStream open(Class<?> owner, String name) throws IOException {
    String jar = System.getProperty("java.class.path", "");
    if (jar.endsWith("oxhugo.jar") && !jar.contains(File.pathSeparator)) {
      try (ZipFile zip = new ZipFile(jar)) {
        ZipEntry entry = zip.getEntry(owner.getPackageName().replace('.', '/') + "/" + name);
        if (entry != null) {
          return new ByteArrayInputStream(zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    return Objects.requireNonNull(owner.getResourceAsStream(name), name);
  }
}

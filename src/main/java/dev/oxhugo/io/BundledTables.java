package dev.oxhugo.io;

import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the tables that ship with the program. */
public final class BundledTables {
  private BundledTables() {}

  /** The rows of a tab-separated file beside a class, without its {@code # } comments. */
  public static List<List<String>> rows(Class<?> owner, String name) {
    try (InputStream stream = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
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
}

package dev.oxhugo.cli.console;

import dev.oxhugo.text.Chars;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Splits a command line as Windows programs do. Java gets its own arguments in the system's old
 * code page, which spoils most of Unicode, so oxhugo.cmd hands over the whole line in a variable.
 */
public final class WindowsCommandLine {
  private final String line;
  private int at;

  private WindowsCommandLine(String line) {
    this.line = line;
  }

  /**
   * No shell expands wildcards there, so a word with one and no quotes becomes the files it names.
   */
  public static List<String> split(String line, Path workingFolder) {
    WindowsCommandLine reader = new WindowsCommandLine(line);
    List<String> words = new ArrayList<>();
    while (reader.at < line.length()) {
      if (Chars.isBlank(line.charAt(reader.at))) {
        reader.at++;
        continue;
      }
      int start = reader.at;
      String word = reader.word();
      boolean quoted = line.substring(start, reader.at).contains("\"");
      List<String> files = quoted ? List.of() : filesMatching(word, workingFolder);
      words.addAll(files.isEmpty() ? List.of(word) : files);
    }
    return words;
  }

  /** Backslashes count only before a quote, where each pair gives one and an odd one escapes it. */
  private String word() {
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    int backslashes = 0;
    for (; at < line.length() && (quoted || !Chars.isBlank(line.charAt(at))); at++) {
      char c = line.charAt(at);
      if (c != '"') {
        word.append(c);
        backslashes = c == '\\' ? backslashes + 1 : 0;
        continue;
      }
      word.setLength(word.length() - (backslashes + 1) / 2);
      if (backslashes % 2 == 1) {
        word.append('"');
      } else if (quoted && line.startsWith("\"\"", at)) {
        word.append(line.charAt(++at));
      } else {
        quoted = !quoted;
      }
      backslashes = 0;
    }
    return word.toString();
  }

  private static List<String> filesMatching(String word, Path workingFolder) {
    int nameStart = Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1;
    String folder = word.substring(0, nameStart);
    String name = word.substring(nameStart);
    List<String> files = new ArrayList<>();
    if (name.contains("*") || name.contains("?")) {
      String glob = name.replace("[", "\\[").replace("{", "\\{");
      try (DirectoryStream<Path> matches =
          Files.newDirectoryStream(workingFolder.resolve(folder), glob)) {
        matches.forEach(match -> files.add(folder + match.getFileName()));
      } catch (IOException | InvalidPathException noSuchFolder) {
        // The word stays, and the command says what is wrong with it.
      }
    }
    Collections.sort(files);
    return files;
  }
}

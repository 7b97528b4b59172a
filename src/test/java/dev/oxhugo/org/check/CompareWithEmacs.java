package dev.oxhugo.org.check;

import dev.oxhugo.io.decode.TextDecoder;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The program behind src/dev/compare-with-emacs. */
public final class CompareWithEmacs {
  private static final String USAGE =
      "usage: compare-with-emacs [--org LISP-FOLDER] [--generate COUNT] [--seed FIRST] [FILE|FOLDER...]";

  private CompareWithEmacs() {}

  public static void main(String[] arguments) throws IOException {
    Path orgLisp = null;
    long count = 0;
    long firstSeed = 1;
    List<Path> files = new ArrayList<>();
    for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      switch (argument) {
        case "--org" -> orgLisp = Path.of(value(rest, ".+"));
        case "--generate" -> count = Long.parseLong(value(rest, "[0-9]{1,18}"));
        case "--seed" -> firstSeed = Long.parseLong(value(rest, "[0-9]{1,18}"));
        default -> files.addAll(orgFiles(Path.of(argument)));
      }
    }
    require(count > 0 || !files.isEmpty(), "nothing to compare");
    require(orgLisp == null || Files.isDirectory(orgLisp), orgLisp + " is no folder");
    try (Emacs emacs = new Emacs(Path.of(System.getProperty("tree.printer")), orgLisp)) {
      Comparison comparison = new Comparison(emacs);
      for (Path file : files) {
        String text = TextDecoder.decode(file, Files.readAllBytes(file), new Problems()).text();
        comparison.add(file.toString(), text.endsWith("\n") ? text : text + "\n");
      }
      for (long seed = firstSeed; seed < firstSeed + count; seed++) {
        comparison.add("seed " + seed, DocumentGenerator.document(seed));
      }
      System.out.println(comparison.summary());
      System.exit(comparison.passed() ? 0 : 1);
    }
  }

  private static List<Path> orgFiles(Path path) throws IOException {
    require(Files.exists(path), path + " is no file or folder");
    try (Stream<Path> all = Files.walk(path)) {
      return all.filter(
              file ->
                  Files.isRegularFile(file)
                      && (file.equals(path) || file.toString().endsWith(".org")))
          .sorted()
          .toList();
    }
  }

  private static String value(Iterator<String> rest, String pattern) {
    String value = rest.hasNext() ? rest.next() : "";
    require(value.matches(pattern), "an option lacks a valid value");
    return value;
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      System.err.println(fault + "\n" + USAGE);
      System.exit(2);
    }
  }
}

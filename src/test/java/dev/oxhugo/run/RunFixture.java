package dev.oxhugo.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site whose post content-org/a.org holds code. */
abstract class RunFixture {
  static final String PAGE = "content/posts/a.md";

  @TempDir Path folder;
  Path site;
  Shell shell;

  @BeforeEach
  void makeSite() {
    site = folder.resolve("site");
    shell = new Shell(site).write("hugo.toml", "[markup.goldmark.renderer]\nunsafe = true\n");
  }

  static String block(String header, String code) {
    return "#+begin_src " + header + "\n" + code + "\n#+end_src\n\n";
  }

  /** A shell block whose output is shown. */
  static String printing(String header, String code) {
    return block("sh :exports results :results output " + header, code);
  }

  static String fenced(String text) {
    return "```text\n" + text + "\n```\n";
  }

  void post(String text) {
    shell.write("content-org/a.org", "#+title: A\n" + text);
  }

  /** The body of the post after an export that had no problem. */
  String exported(String... flags) {
    Shell.Result result =
        shell.run(Stream.concat(Stream.of("export"), Stream.of(flags)).toArray(String[]::new));
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return shell.read(PAGE).split("\\+\\+\\+\n\n?", 3)[2];
  }

  String run(String text) {
    post(text);
    return exported("--run");
  }

  /** The messages of an export with --run that fails. */
  String failure(String text) {
    post(text);
    Shell.Result result = shell.run("export", "--run");
    assertThat(result.status()).isEqualTo(1);
    return result.err();
  }

  /** What the blocks have appended to the file {@code log}, as words. */
  List<String> log() {
    return shell.exists("content-org/log")
        ? shell.read("content-org/log").lines().toList()
        : List.of();
  }

  List<Path> kept() throws IOException {
    if (!shell.exists(".oxhugo/results")) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(site.resolve(".oxhugo/results"))) {
      return files.sorted().toList();
    }
  }
}

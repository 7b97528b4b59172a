package dev.oxhugo.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A Hugo site that a test fills with Org files, and with pages as ox-hugo left them. */
abstract class MigrationTestBase {
  @TempDir Path folder;
  Path site;
  Shell shell;

  @BeforeEach
  void createSite() throws IOException {
    site = folder.toRealPath().resolve("site");
    shell = new Shell(site).write("hugo.toml", "markup.goldmark.renderer.unsafe = true\n");
  }

  /** A subtree with a page of that name. */
  static String post(String heading, String name, String text) {
    return "* "
        + heading
        + "\n:PROPERTIES:\n:EXPORT_FILE_NAME: "
        + name
        + "\n:END:\n"
        + text
        + "\n";
  }

  /** A published page; {@code entries} are whole lines. */
  static String page(String title, String entries, String text) {
    return "+++\ntitle = \"" + title + "\"\n" + entries + "draft = false\n+++\n\n" + text + "\n";
  }

  /** Returns the report. */
  String migrate(String... options) {
    Result result =
        shell.run(Stream.concat(Stream.of("migrate"), Stream.of(options)).toArray(String[]::new));
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  /** Exports as CI would, and returns the warnings and the summary. */
  String export() {
    Result result = shell.run("export", "--confine", "--prune");
    assertThat(result.status()).as(result.err()).isZero();
    return result.err() + result.out();
  }

  void assertExportChangesNothing() {
    Result result = shell.run("export", "--confine", "--diff", "--strict");
    assertThat(result.out() + result.err()).doesNotContain("+++ b/", "warning");
    assertThat(result.status()).isZero();
  }

  /** The lines of oxhugo.toml that are no comments. */
  List<String> settings() {
    return shell
        .read("oxhugo.toml")
        .lines()
        .filter(l -> !l.isEmpty() && !l.startsWith("#"))
        .toList();
  }

  /** Every file in and beside the site, with its text. */
  Map<Path, String> snapshot() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.toList()) {
        files.put(path, Files.isRegularFile(path) ? Files.readString(path) : "");
      }
    }
    return files;
  }
}

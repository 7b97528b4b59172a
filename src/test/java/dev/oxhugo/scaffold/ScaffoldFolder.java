package dev.oxhugo.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Cli;
import dev.oxhugo.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A folder to run commands in, at noon on 5 March 2024 in UTC. */
final class ScaffoldFolder {
  static final String POSTS = "content-org/all-posts.org";

  final Path folder;
  final Map<String, String> variables =
      new HashMap<>(Map.of("SOURCE_DATE_EPOCH", "1709640000", "TZ", "UTC"));

  record Outcome(int status, String out, String err) {}

  ScaffoldFolder(Path folder) {
    this.folder = folder;
  }

  static ScaffoldFolder withSite(Path folder) throws IOException {
    ScaffoldFolder desk = new ScaffoldFolder(folder);
    desk.write("hugo.toml", "[markup.goldmark.renderer]\nunsafe = true\n");
    return desk;
  }

  static String captureUrl(String link, String title, String selection) {
    return "org-protocol://capture?url="
        + URLEncoder.encode(link, UTF_8)
        + "&title="
        + URLEncoder.encode(title, UTF_8)
        + "&body="
        + URLEncoder.encode(selection, UTF_8);
  }

  /** The subtree that a plain {@code new} writes, after its stars. */
  static String draft(String title, String name) {
    return " TODO "
        + title
        + "\n:PROPERTIES:\n:EXPORT_FILE_NAME: "
        + name
        + "\n:EXPORT_DATE: 2024-03-05\n:END:\n";
  }

  Outcome run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Cli.run(List.of(words), new Console(folder, variables, out, false, err, false));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Standard output of a command that must succeed without a warning. */
  String succeed(String... words) {
    Outcome outcome = run(words);
    assertThat(outcome.err()).doesNotContain("warning", "error");
    assertThat(outcome.status()).isZero();
    return outcome.out();
  }

  /** Standard error of a command that must fail. */
  String fail(String... words) {
    Outcome outcome = run(words);
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
    return outcome.err();
  }

  /** Runs the export of a pipeline, which must pass. */
  void exportAsIn(String pipeline) throws IOException {
    String line =
        read(pipeline)
            .lines()
            .filter(each -> each.contains("oxhugo export"))
            .findFirst()
            .orElseThrow();
    variables.put("CI", "true");
    succeed(line.substring(line.indexOf("export")).split(" ", -1));
  }

  /** Exports the site and reads one page of its posts section. */
  String page(String name) throws IOException {
    succeed("export");
    return read(Path.of("content/posts", name + ".md").normalize().toString());
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}

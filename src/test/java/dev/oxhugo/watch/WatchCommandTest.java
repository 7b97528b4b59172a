package dev.oxhugo.watch;

import static dev.oxhugo.watch.WatchedSite.eventually;
import static dev.oxhugo.watch.WatchedSite.post;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Cli;
import dev.oxhugo.cli.Main;
import dev.oxhugo.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class WatchCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private WatchedSite site;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    site = new WatchedSite(folder);
    site.write("content-org/blog.org", post("a", "One."));
  }

  @Test
  void saysThatHugoIsMissing() {
    assertThat(run("watch", "--serve")).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("--serve needs hugo, which is not on the PATH");
  }

  @Test
  void saysThatHugoDied() throws IOException {
    installHugo("echo \"$@\" >arguments; exit 3");
    assertThat(run("watch", "--serve", "--port", "4321", "--quiet")).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("hugo server stopped with exit status 3");
    assertThat(out.toString(UTF_8)).isEmpty();
    assertThat(site.root.resolve("arguments"))
        .hasContent(
            "server --renderToMemory --environment=development --navigateToChanged --buildDrafts"
                + " --buildFuture --buildExpired --bind=127.0.0.1 --port=4321");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--port 4321", "--serve --port 70000", "--set no-such-setting=1"})
  void refusesWrongUsage(String options) {
    assertThat(run(("watch " + options).split(" "))).isEqualTo(2);
  }

  @Test
  void printsSavesPrunesAndStopsHugoWhenTerminated() throws Exception {
    installHugo("echo $$ >pid; exec /bin/sleep 100");
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "watch",
                "--serve")
            .directory(site.root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(site.root.resolve("log").toFile());
    command.environment().put("PATH", site.root.resolve("bin").toString());
    Process watch = command.start();
    try {
      site.awaitText("pid", "\n");
      long pid = Long.parseLong(Files.readString(site.root.resolve("pid")).strip());
      ProcessHandle hugo = ProcessHandle.of(pid).orElseThrow();
      site.replace("content-org/blog.org", post("a", "Two."));
      site.awaitText("log", " updated content/posts/a.md\n");
      site.replace("content-org/blog.org", post("b", "Two."));
      site.awaitText("log", " removed content/posts/a.md\n");
      watch.destroy();
      assertThat(watch.waitFor(30, TimeUnit.SECONDS)).isTrue();
      eventually(() -> assertThat(hugo.isAlive()).isFalse());
      assertThat(Files.readString(site.root.resolve("log"))).doesNotContain("error");
    } finally {
      watch.destroyForcibly();
    }
  }

  @Test
  void startsAnOldHugoWithoutTheFlagThatItLacks() throws IOException {
    installHugo(
        "case $* in *ToMemory*) echo 'Error: unknown flag: --renderToMemory' >&2; exit 255;; esac\n"
            + "echo serving; exit 4");
    run("watch", "--serve");
    assertThat(out.toString(UTF_8)).contains("serving");
    assertThat(err.toString(UTF_8)).contains("exit status 4").doesNotContain("unknown flag");
  }

  @Test
  void onlyThePreviewLinksToDraftsAndReadsTheDevelopmentEnvironment() throws IOException {
    site.write("config/development/hugo.toml", "[permalinks]\nposts = '/dev/:slug/'\n");
    site.write("content-org/b.org", "#+title: B\n\nSee [[file:c.org][the draft]].\n");
    site.write("content-org/c.org", "#+title: C\n#+hugo_draft: true\n");
    installHugo("/bin/cp content/posts/b.md previewed");
    run("watch", "--serve");
    assertThat(site.root.resolve("previewed")).content().contains("See [the draft](/dev/c/).");
    assertThat(site.root.resolve("content/posts/b.md")).content().contains("See the draft.");
  }

  @Test
  void showsHugosErrorAtTheOrgLine() throws IOException {
    site.write("content-org/b.org", "#+title: B\n\nFine.\n\nThen @@hugo:{{< tide >}}@@ comes.\n");
    installHugo("echo \"ERROR \\\"$PWD/content/posts/b.md:8:6\\\": no shortcode tide\" >&2");
    run("watch", "--serve");
    assertThat(err.toString(UTF_8))
        .contains("content-org/b.org:5:1: error: Hugo says: no shortcode tide [hugo-error]");
  }

  private void installHugo(String script) throws IOException {
    site.write("bin/hugo", "#!/bin/sh\n" + script + "\n");
    assertThat(site.root.resolve("bin/hugo").toFile().setExecutable(true)).isTrue();
  }

  private int run(String... words) {
    Map<String, String> variables = Map.of("PATH", site.root.resolve("bin").toString());
    return Cli.run(List.of(words), new Console(site.root, variables, out, false, err, false));
  }

  @Test
  void servesOnlyAHugoSite() throws IOException {
    installHugo("touch started");
    Files.delete(site.root.resolve("hugo.toml"));
    assertThat(run("watch", "--serve")).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("--serve needs a Hugo site");
    assertThat(site.root.resolve("started")).doesNotExist();
  }
}

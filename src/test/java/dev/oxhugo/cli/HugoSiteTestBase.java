package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site with bare layouts, for tests of what Hugo builds after an export. */
abstract class HugoSiteTestBase {
  Path site;
  Shell shell;

  @BeforeEach
  void makeSite(@TempDir Path folder) {
    site = folder;
    shell = new Shell(folder);
    configure("");
    shell.write("layouts/_default/single.html", "{{ .Content }}");
    shell.write("layouts/_default/list.html", "{{ .Content }}");
  }

  void configure(String toml) {
    shell.write(
        "hugo.toml",
        "baseURL = 'https://example.org/blog/'\nmarkup.goldmark.renderer.unsafe = true\n" + toml);
  }

  /** Writes a post that is titled with its name, and goes on with more keywords or its text. */
  void post(String name, String rest) {
    shell.write("content-org/" + name + ".org", "#+title: " + name + "\n" + rest + "\n");
  }

  /** Exports with {@code --prune --strict}, and returns the messages. */
  String export(int status) {
    Shell.Result result = shell.run("export", "--prune", "--strict");
    assertThat(result.status()).as(result.err()).isEqualTo(status);
    return result.err();
  }

  /** The page at an address, after a build that must succeed. */
  String built(String address) throws Exception {
    Programs.assumeInstalled("hugo");
    Run hugo = Run.of(new ProcessBuilder("hugo", "--cleanDestinationDir").directory(site.toFile()));
    assertThat(hugo.status()).as(hugo.output()).isZero();
    return shell.read("public" + address + "index.html");
  }
}

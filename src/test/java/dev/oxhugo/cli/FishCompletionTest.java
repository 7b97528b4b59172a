package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Asks a real fish what it would offer. */
class FishCompletionTest {
  @ParameterizedTest
  @CsvSource({
    "expo, export",
    "--vers, --version",
    "help lis, list",
    "export --dry, --dry-run",
    "export --format js, json",
    "export --format=gi, --format=github",
    "list --tag new --dra, --drafts",
    "list --tag new --bund, ''",
    "export --post blo, ''",
    "export --check blo, blog.org blossom/",
    "export --base-dir blo, blossom/",
    "init --no, --notes",
    "completion fi, fish"
  })
  void offers(String typed, String offered, @TempDir Path folder) throws Exception {
    Programs.assumeInstalled("fish");
    Files.writeString(folder.resolve("blog.org"), "");
    Files.createDirectory(folder.resolve("blossom"));
    Files.writeString(folder.resolve("script"), new Shell(folder).run("completion", "fish").out());
    String ask = "source script; echo (complete -C \"oxhugo $argv\" | string split -f1 \\t | sort)";
    Run fish =
        Run.of(
            new ProcessBuilder("fish", "--no-config", "-c", ask, "--", typed)
                .directory(folder.toFile()));
    assertThat(fish.output().strip()).isEqualTo(offered);
  }
}

package dev.oxhugo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oxhugo.cli.docs.BashCompletion;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls the script's function in a real bash, with the words that bash would give it. */
class BashCompletionTest {
  private static final String CALL =
      """
      compopt() { echo "$2"; }
      COMP_WORDS=(oxhugo "$@") COMP_CWORD=$#
      _oxhugo
      echo "${COMPREPLY[*]}"
      """;

  @ParameterizedTest
  @CsvSource({
    "ex, export",
    "--v, --version",
    "help li, list",
    "export --d, --dry-run --diff --depfile",
    "export --format j, json",
    "export --format = g, github",
    "list --format =, text json",
    "list --tag new --dr, --drafts",
    "export --post h, ''",
    "export --check blo, default",
    "export --base-dir si, dirnames",
    "completion z, zsh"
  })
  void offers(String typed, String offered) throws IOException {
    assumeTrue(new File("/bin/bash").canExecute());
    List<String> command =
        new ArrayList<>(
            List.of("/bin/bash", "-c", BashCompletion.of(Cli.commands()) + CALL, "bash"));
    command.addAll(List.of(typed.split(" ", -1)));
    Process bash = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(offered);
  }
}

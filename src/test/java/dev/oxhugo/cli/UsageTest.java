package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.ExportFlags;
import dev.oxhugo.cli.args.FullParser;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.command.ConfigCommand;
import dev.oxhugo.cli.command.ExportCommand;
import dev.oxhugo.cli.command.ListCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest extends BlogTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exprot                        | unknown command `exprot`; did you mean `export`?
          blog.org                      | unknown command `blog.org`; did you mean `oxhugo export blog.org`?
          --verison                     | unknown command `--verison`; did you mean `--version`?
          --check export                | put a command before --check, as in `oxhugo export --check`
          help lsit                     | unknown command `lsit`; did you mean `list`?
          export --dryrun               | export has no option `--dryrun`; did you mean `--dry-run`?
          export -prune                 | export has no option `-prune`; did you mean `--prune`?
          export --frobnicate=1         | export has no option `--frobnicate`; see `oxhugo export --help`
          export --post                 | --post must be followed by NAME; see `oxhugo export --help`
          export --post --check         | --post must be followed by NAME; see `oxhugo export --help`
          export --line 1 --line 2      | --line is given twice; drop one
          export --line 0               | --line takes a number from 1 up, not `0`
          export --line 99999999999     | --line takes a number from 1 up, not `99999999999`
          export --format xml           | --format must be one of text, json, github, not `xml`
          export --set secton=a         | --set secton=a: unknown setting `secton`; did you mean `section`?
          export --config none.toml     | --config names none.toml, which is no file; check the path
          export --base-dir hugo.toml   | --base-dir names the file hugo.toml; name the site's folder
          export --base-dir=            | a path is empty; write `.` for the current folder
          export --depfile a.org        | --depfile would overwrite the Org file a.org; give it a name such as content.d
          export --post a --line 1      | --post and --line cannot be used together; drop one
          export --post a --prune       | --post and --prune cannot be used together; drop one
          export -qv                    | --quiet and --verbose cannot be used together; drop one
          export --stdout --check       | --stdout and --check cannot be used together; drop one
          export --stdout --format json | --stdout and --format cannot be used together; drop one
          export --depfile d -n         | --depfile and --dry-run cannot be used together; drop one
          config a b                    | config takes one FILE, so `b` is too many; put quotes around one that has spaces
          completion tcsh               | SHELL must be one of bash, zsh, fish, not `tcsh`
          """)
  void wrongUsageIsExplainedAndWritesNothing(String line, String message) {
    assertThat(shell.run(line.split(" ", -1))).isEqualTo(wrongUsage(message));
    assertThat(shell.exists("content")).isFalse();
  }

  @Test
  void oddFileNamesAreNoOptions() {
    shell
        .write("-a.org", "#+title: A\n")
        .write("@b.org", "#+title: B\n")
        .write("${c}.org", "#+title: C\n");
    assertThat(shell.run("export", "@b.org", "${c}.org", "--", "-a.org").out())
        .isEqualTo("3 pages: 3 created\n");
  }

  @Test
  void noCommandGivesTheOverviewAsAnError() {
    assertThat(shell.run()).isEqualTo(new Result(2, "", shell.run("--help").out()));
    assertThat(shell.run("--version").out()).startsWith("oxhugo ").hasLineCount(1);
  }

  @Test
  void everyCommandHasHelpWithExamplesThatParse() {
    for (Command command : Cli.commands()) {
      Usage usage = command.usage();
      Result help = shell.run(usage.name(), "--help");
      assertThat(help).isEqualTo(shell.run("help", usage.name()));
      assertThat(help.out().replaceAll("\\s+", "")).contains(usage.description().replace(" ", ""));
      assertThat(help.out()).contains(usage.examples().get(0).commandLine());
      assertThat(shell.run("--help").out()).contains("\n  " + usage.name() + " ");
      for (Usage.Example example : usage.examples()) {
        String line = example.commandLine().replaceAll("\"[^\"]*\"|'[^']*'", "text");
        if (line.startsWith("oxhugo ") && !line.contains(">")) {
          List<String> words = List.of(line.split(" ", -1));
          assertThat(words.get(1)).isEqualTo(usage.name());
          assertThat(FullParser.parse(usage, words.subList(2, words.size()))).isNotNull();
        }
      }
    }
  }

  @Test
  void helpWrapsBetweenWords() {
    assertThat(shell.run("export", "-h").out().replaceAll("\\s+", " "))
        .contains(ExportFlags.POST.description(), SourceOptions.PATHS.description());
  }

  @Test
  void completionsAndTheManPageKnowEveryOption() throws IOException {
    ShareFiles.main(new String[] {site.toString()});
    String man = shell.read("man/man1/oxhugo.1").replace("\\-", "-");
    String bash = shell.read("bash-completion/completions/oxhugo");
    String zsh = shell.read("zsh/site-functions/_oxhugo");
    assertThat(shell.run("completion", "bash").out()).isEqualTo(bash);
    assertThat(shell.run("completion", "zsh").out()).isEqualTo(zsh);
    for (Command command : Cli.commands()) {
      for (Option option : command.usage().options()) {
        assertThat(List.of(man, bash, zsh))
            .allMatch(text -> text.contains(option.name()), option.name());
      }
    }
  }

  @Test
  void theManualNamesEveryOptionOfItsCommands() throws IOException {
    String manual = Files.readString(Path.of("docs/reference/usage.md"));
    for (Command command : List.of(new ExportCommand(), new ListCommand(), new ConfigCommand())) {
      assertThat(command.usage().options())
          .allSatisfy(option -> assertThat(manual).contains("`" + option.name()));
    }
  }
}

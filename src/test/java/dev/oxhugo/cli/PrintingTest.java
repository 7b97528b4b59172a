package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.command.ListCommand;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.report.ProgressLine;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.export.Progress.Stage;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintingTest extends BlogTestBase {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void aProblemHasItsPlaceItsLineAndACaret() {
    assertThat(
            print("\t日本 [[x]]", 5, "cannot read " + site.resolve("b.org") + " or /x" + site + "/c"))
        .isEqualTo(
            "a.org:12:5: warning: cannot read b.org or /x"
                + site
                + "/c [no-page]\n   12 |  日本 [[x]]\n      |       ^\n");
  }

  @Test
  void controlCharactersAreShownNotObeyed() {
    assertThat(print("\033[2J\u009b\u202ex", 7, "one\n::error::two"))
        .isEqualTo(
            "a.org:12:7: warning: one␊::error::two [no-page]\n   12 | ␛[2J��x\n      |       ^\n");
  }

  @Test
  void longLinesAndMessagesAreCut() {
    List<String> lines =
        print("a".repeat(500) + "X" + "b".repeat(500), 501, "m".repeat(5000) + "; mend it")
            .lines()
            .toList();
    assertThat(lines.get(0)).hasSizeLessThan(500).endsWith("; mend it [no-page]");
    assertThat(lines.get(1)).isEqualTo("   12 | …" + "a".repeat(40) + "X" + "b".repeat(59) + "…");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('X'));
  }

  @Test
  void aColumnBeyondTheKnownTextGetsNoCaret() {
    assertThat(print("short", 3000, "far")).isEqualTo("a.org:12:3000: warning: far [no-page]\n");
  }

  @Test
  void colourNeedsATerminalAndConsent() {
    shell.write(BLOG, post("A", "a", "[[#nowhere]]"));
    assertThat(shell.run("export").err()).doesNotContain("\033");
    assertThat(shell.onTerminal().run("export").err()).contains("\033[1;31merror:\033[0m");
    assertThat(shell.set("NO_COLOR", "1").run("export").err()).doesNotContain("\033[1");
    assertThat(shell.run("--help").out()).doesNotContain("\033");
    assertThat(shell.set("NO_COLOR", "").set("TERM", "dumb").run("export").err())
        .doesNotContain("\033");
    assertThat(shell.set("TERM", "xterm").set("INSIDE_EMACS", "28.2,compile").run("export").err())
        .doesNotContain("\033");
  }

  @Test
  void aPageKeepsItsBytesInAPipeOnly() {
    shell.write(BLOG, post("A", "a", "x\033y"));
    assertThat(shell.run("export", "--stdout").out()).contains("x\033y");
    assertThat(shell.onTerminal().run("export", "--stdout").out()).contains("x␛y");
    assertThat(shell.run("export", "--diff").out()).contains("\033[32m+x␛y\033[0m\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void progressShowsLateAndOnlyOnATerminal(boolean terminal) {
    AtomicLong millis = new AtomicLong();
    ProgressLine line = new ProgressLine(new Printer(err, terminal, true), millis::get);
    line.advanced(Stage.RENDERING, 1, 9);
    millis.set(1000);
    line.advanced(Stage.RENDERING, 2, 9);
    line.advanced(Stage.RENDERING, 3, 9);
    line.erase();
    assertThat(errText()).isEqualTo(terminal ? "\r\033[KRendering 2 of 9 posts\r\033[K" : "");
  }

  @Test
  void aClosedPipeIsSilentButAFullDiskIsNot() {
    assertThat(Cli.run(List.of("list"), console(failing("Broken pipe")))).isZero();
    assertThat(errText()).isEmpty();
    assertThat(Cli.run(List.of("list"), console(failing("No space left on device")))).isEqualTo(1);
    assertThat(errText())
        .isEqualTo("oxhugo: error: cannot write to standard output: No space left on device\n");
  }

  @Test
  void aFaultIsOneLine() {
    Command faulty =
        new Command() {
          @Override
          public Usage usage() {
            return new ListCommand().usage();
          }

          @Override
          public int run(Arguments arguments, Console console) {
            throw new NoClassDefFoundError("gone");
          }
        };
    assertThat(Cli.run(List.of(faulty), List.of("list"), console(err))).isEqualTo(1);
    assertThat(errText()).startsWith("oxhugo: error: ").contains("gone").hasLineCount(1);
  }

  private String print(String line, int column, String message) {
    new Reporter(console(err))
        .problems(
            List.of(
                Problem.warning(
                    ProblemKind.NO_PAGE,
                    new Location(site.resolve("a.org"), 12, column, line),
                    message)));
    return errText();
  }

  private Console console(OutputStream out) {
    return new Console(site, Map.of(), out, false, err, false);
  }

  private String errText() {
    return err.toString(StandardCharsets.UTF_8);
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}

package dev.oxhugo.cli.args;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Cli;
import dev.oxhugo.cli.command.ExportCommand;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class QuickParserTest {
  private static final List<String> VALUES =
      List.of(
          "a.org", "json", "bash", "7", "k=v", "a,b", "@file", "${x}", "\"q\"", "a b", "true",
          "null", "_NULL_", "help", "=", "", "-", "--", "-1", "-qv", "--che", "-h");

  @StatisticsReport(onFailureOnly = true)
  @Property(seed = "4", tries = 1500)
  void whatItAcceptsPicocliReadsAlike(@ForAll("commandLines") List<String> line) {
    Usage usage =
        Cli.commands().stream()
            .map(Command::usage)
            .filter(each -> each.name().equals(line.get(0)))
            .findFirst()
            .orElseThrow();
    List<String> words = line.subList(1, line.size());
    Arguments quick = QuickParser.parse(usage, words);
    Statistics.collect(quick != null && !quick.options().isEmpty());
    Statistics.coverage(accepted -> accepted.check(true).count(count -> count > 100));
    if (quick != null) {
      assertThat(quick).isEqualTo(FullParser.parse(usage, words));
    }
  }

  @Example
  void takesAnOrdinaryExport() {
    List<String> words = List.of("--base-dir", ".", "-q", "--post=a", "--post", "b", "c.org");
    Arguments quick = QuickParser.parse(new ExportCommand().usage(), words);
    assertThat(quick.values(ExportFlags.POST)).containsExactly("a", "b");
    assertThat(quick.operands()).containsExactly("c.org");
  }

  @Provide
  Arbitrary<List<String>> commandLines() {
    return Arbitraries.of(Cli.commands()).map(Command::usage).flatMap(QuickParserTest::commandLine);
  }

  private static Arbitrary<List<String>> commandLine(Usage usage) {
    List<List<String>> pieces = new ArrayList<>();
    for (String value : VALUES) {
      pieces.add(List.of(value));
      for (Option option : usage.options()) {
        pieces.add(List.of(option.name() + "=" + value));
        pieces.add(List.of(option.name(), value));
        pieces.add(List.of(option.shortName().isEmpty() ? option.name() : option.shortName()));
      }
    }
    return Arbitraries.of(pieces)
        .list()
        .ofMaxSize(3)
        .map(
            chosen -> {
              List<String> line = new ArrayList<>(List.of(usage.name()));
              chosen.forEach(line::addAll);
              return line;
            });
  }
}

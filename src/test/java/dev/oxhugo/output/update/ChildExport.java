package dev.oxhugo.output.update;

import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.plan.Coverage;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A process for the tests to kill and starve. Arguments: site, version, number of rounds. */
final class ChildExport {
  static final int PAGES = 60;

  private ChildExport() {}

  static String text(String version) {
    return (version + "\n").repeat(20_000);
  }

  static String file(int number) {
    return "content/" + number % 3 + "/" + number + ".md";
  }

  static List<PageOutput> pages(Path site, String version) {
    String text = text(version);
    List<PageOutput> pages = new ArrayList<>();
    for (int i = 0; i < PAGES; i++) {
      Path org = site.resolve("org/a.org");
      Position origin = new Position(new FileSource(org, ""), 0);
      pages.add(
          new PageOutput(site, site.resolve(file(i)), text, org, "p" + i, origin, List.of(), null));
    }
    return pages;
  }

  public static void main(String[] args) throws IOException {
    System.out.println("ready");
    System.in.read();
    for (int round = 0; round < Integer.parseInt(args[2]); round++) {
      List<PageOutput> pages = pages(Path.of(args[0]), args[1] + round % 2);
      for (Problem problem :
          SiteFixture.write(pages, Coverage.nothing(), new OutputOptions(false, false, null))
              .problems()) {
        System.out.println(problem.severity() + " " + problem.message());
      }
    }
  }
}

package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.PageOutput;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiffTest extends SiteFixture {
  private String plannedDiff(PageOutput... pages) throws IOException {
    StringBuilder diff = new StringBuilder();
    OutputOptions dry = new OutputOptions(true, true, null);
    for (FileResult file : write(List.of(pages), everything(List.of()), dry).files()) {
      diff.append(file.diff(site.relativize(file.file()).toString()));
    }
    return diff.toString();
  }

  @Test
  void showsChangesOnly() throws IOException {
    PageOutput same = page("a.org", "same.md", "same\n");
    export(same, page("a.org", "a.md", "1\n2\n3\n4\n5\n"));
    put("x.png", "x");
    assertThat(
            plannedDiff(same, page("a.org", "a.md", "1\n2\n3\n4\nfive\n", asset("x.png", "y.png"))))
        .isEqualTo(
            """
            --- a/a.md
            +++ b/a.md
            @@ -2,4 +2,4 @@
             2
             3
             4
            -5
            +five
            Binary files /dev/null and b/y.png differ
            """);
  }

  @Test
  void gitAppliesItForRandomEdits() throws Exception {
    Programs.assumeInstalled("git");
    Random random = new Random(3);
    export(randomPages(random));
    PageOutput[] next = randomPages(random);
    put("change.diff", plannedDiff(next));
    run("git", "init", "-q");
    run("git", "apply", "change.diff");
    assertThat(export(next).outOfDate()).isEmpty();
  }

  private PageOutput[] randomPages(Random random) {
    PageOutput[] pages = new PageOutput[100];
    for (int i = 0; i < pages.length; i++) {
      StringBuilder text = new StringBuilder();
      for (int line = 0; line < i; line++) {
        text.append(random.nextInt(8) == 0 ? "x\n".repeat(random.nextInt(3)) : line + "\n");
      }
      pages[i] = page("a.org", i + ".md", text + (random.nextBoolean() ? "end" : ""));
    }
    return pages;
  }

  @Test
  void gitAppliesIt() throws Exception {
    Programs.assumeInstalled("git");
    export(
        page("a.org", "gone.md", "gone\n"),
        page("a.org", "a b.md", "no final newline"),
        page("a.org", "empty.md", ""),
        page("a.org", "long.md", "head\n" + "old\n".repeat(30_000) + "tail\n"));
    PageOutput[] pages = {
      page("a.org", "new.md", "new\n\n"),
      page("a.org", "a b.md", "no final newline\n"),
      page("a.org", "empty.md", "filled"),
      page("a.org", "long.md", "head\n" + "new\n".repeat(30_000) + "tail\n")
    };
    put("change.diff", plannedDiff(pages));
    run("git", "init", "-q");
    run("git", "apply", "change.diff");
    assertThat(export(pages).outOfDate()).isEmpty();
  }
}

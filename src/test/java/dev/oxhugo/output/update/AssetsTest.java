package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.plan.Coverage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AssetsTest extends SiteFixture {
  private PageOutput one;
  private PageOutput two;

  @BeforeEach
  void makePictures() throws IOException {
    put("one/x.png", "1");
    put("two/x.png", "2");
    one = page("a.org", "content/one.md", "one", asset("one/x.png", "static/x.png"));
    two = page("b.org", "content/two.md", "two", asset("two/x.png", "static/x.png"));
  }

  @Test
  void followsItsSource() throws IOException {
    assertThat(outcomes(export(one))).contains("CREATED static/x.png");
    assertThat(outcomes(export(one))).contains("UNCHANGED static/x.png");
    String large = "0123456789".repeat(20_000);
    put("one/x.png", large);
    OutputResult result = export(one);
    assertThat(outcomes(result)).contains("UPDATED static/x.png");
    assertThat(result.problems()).isEmpty();
    assertThat(read("static/x.png")).isEqualTo(large);
  }

  @Test
  void anEditedCopyIsKept() throws IOException {
    export(one);
    put("static/x.png", "E");
    export(one);
    assertThat(read(".oxhugo/replaced/static/x.png")).isEqualTo("E");
    assertThat(read("static/x.png")).isEqualTo("1");
  }

  @Test
  void theFirstOfTwoDifferentAssetsKeepsThePath() throws IOException {
    OutputResult result = export(two, one);
    assertThat(read("static/x.png")).isEqualTo("1");
    assertThat(messages(result))
        .containsExactly(
            "WARNING two/x.png is not copied, so this page shows the wrong file: static/x.png is"
                + " taken by one/x.png, which content/one.md uses; rename one of the two files");
    assertThat(result.problems().get(0).location().file()).hasFileName("b.org");
  }

  @Test
  void letterCaseDoesNotTellAssetsApart() throws IOException {
    PageOutput upper = page("b.org", "content/two.md", "", asset("two/x.png", "static/X.png"));
    assertThat(messages(export(one, upper))).singleElement().asString().contains("is taken by");
  }

  @Test
  void aPageOutsideTheRunKeepsItsAsset() throws IOException {
    export(one);
    OutputResult result = write(List.of(two), only("b.org"), PRUNE);
    assertThat(read("static/x.png")).isEqualTo("1");
    assertThat(messages(result)).singleElement().asString().contains("is taken by one/x.png");
  }

  @Test
  void twinsShareAPathUntilOneChanges() throws IOException {
    put("two/x.png", "1");
    assertThat(export(one, two).problems()).isEmpty();
    put("one/x.png", "changed");
    assertThat(write(List.of(one), only("a.org"), WRITE).problems()).hasSize(1);
    assertThat(read("static/x.png")).isEqualTo("1");
  }

  @Test
  void aSharedAssetIsUpdatedByEitherPage() throws IOException {
    export(one, page("b.org", "content/two.md", "", asset("one/x.png", "static/x.png")));
    put("one/x.png", "changed");
    assertThat(write(List.of(one), Coverage.nothing(), WRITE).problems()).isEmpty();
    assertThat(read("static/x.png")).isEqualTo("changed");
  }

  @Test
  void aDeletedPostGivesUpItsPath() throws IOException {
    export(one);
    assertThat(prune(two).problems()).isEmpty();
    assertThat(read("static/x.png")).isEqualTo("2");
  }

  @Test
  void anOriginalIsNeitherReplacedNorPruned() throws IOException {
    put("static/x.png", "original");
    PageOutput user = page("b.org", "content/b.md", "", asset("static/x.png", "static/x.png"));
    assertThat(messages(export(one, user))).singleElement().asString().contains("is taken by");
    write(List.of(one), only("a.org"), WRITE);
    assertThat(outcomes(prune()))
        .containsExactlyInAnyOrder("REMOVED content/b.md", "REMOVED content/one.md");
    assertThat(read("static/x.png")).isEqualTo("original");
    assertThat(read(".oxhugo/manifest")).doesNotContain("x.png");
  }

  @Test
  void aCopyThatBecameASourceIsNotPruned() throws IOException {
    export(one);
    prune(page("a.org", "content/b/index.md", "", asset("static/x.png", "content/b/x.png")));
    assertThat(read("static/x.png")).isEqualTo("1");
  }

  @Test
  void theLastCopyOfAMissingImageIsNotPruned() throws IOException {
    export(one);
    Files.delete(site.resolve("one/x.png"));
    prune(page("a.org", "content/one.md", "![](../one/x.png)"));
    assertThat(site.resolve("static/x.png")).exists();
    prune(page("a.org", "content/one.md", "no picture"));
    assertThat(site.resolve("static/x.png")).doesNotExist();
  }

  @Test
  void aPageWaitsForItsAsset() throws IOException {
    export(one);
    OutputResult result =
        prune(page("a.org", "content/one.md", "next", asset("missing.png", "static/m.png")));
    assertThat(outcomes(result)).containsExactly("FAILED content/one.md", "FAILED static/m.png");
    assertThat(read("content/one.md")).isEqualTo("one");
    assertThat(site.resolve("static/x.png")).exists();
  }

  @Test
  void anAssetNeverReplacesAPage() throws IOException {
    OutputResult result =
        export(one, page("b.org", "content/b.md", "", asset("two/x.png", "content/one.md")));
    assertThat(messages(result)).singleElement().asString().contains("ERROR", "has that path");
    assertThat(read("content/one.md")).isEqualTo("one");
  }
}

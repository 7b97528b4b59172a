package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.plan.Coverage;
import dev.oxhugo.output.plan.FailedPost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PruneTest extends SiteFixture {
  private PageOutput first;
  private PageOutput second;
  private PageOutput other;

  @BeforeEach
  void exportThreePosts() throws IOException {
    put("own.png", "own");
    put("shared.png", "shared");
    AssetCopy shared = asset("shared.png", "static/i/shared.png");
    first =
        page("a.org", "content/s/b/first.md", "1", asset("own.png", "static/o/own.png"), shared);
    second = page("a.org", "content/second.md", "2");
    other = page("b.org", "content/other.md", "3", shared);
    export(first, second, other);
  }

  private List<String> removed(Coverage coverage, PageOutput... pages) {
    return outcomes(write(List.of(pages), coverage, PRUNE)).stream()
        .filter(outcome -> outcome.startsWith("REMOVED "))
        .map(outcome -> outcome.substring("REMOVED ".length()))
        .toList();
  }

  @Test
  void staleFilesGetOneWarningUntilTheyArePruned() throws IOException {
    OutputResult result = export(other);
    assertThat(messages(result)).singleElement().asString().contains("3 stale files", "--prune");
    assertThat(result.count(Kind.PAGE, Status.STALE)).isEqualTo(2);
    assertThat(removed(everything(List.of()), other))
        .containsExactly("content/s/b/first.md", "content/second.md", "static/o/own.png");
    assertThat(site.resolve("content/s")).doesNotExist();
    assertThat(site.resolve("static/o")).doesNotExist();
    assertThat(export(other).outOfDate()).isEmpty();
  }

  @Test
  void aSiteWithoutPostsIsEmptied() throws IOException {
    put("content/s/by-hand.md", "mine");
    assertThat(prune().count(Kind.ASSET, Status.REMOVED)).isEqualTo(2);
    assertThat(site.resolve("static")).isEmptyDirectory();
    assertThat(read("content/s/by-hand.md")).isEqualTo("mine");
    assertThat(read(".oxhugo/manifest").lines()).hasSize(1);
  }

  @Test
  void anEditedPageStaysWithItsAssets() throws IOException {
    put("content/s/b/first.md", "edited");
    assertThat(messages(prune(second))).singleElement().asString().contains("was edited");
    assertThat(read("content/s/b/first.md")).isEqualTo("edited");
    assertThat(site.resolve("static/i/shared.png")).exists();
    assertThat(site.resolve("content/other.md")).doesNotExist();
  }

  @Test
  void onlyCoveredFilesCount() throws IOException {
    assertThat(removed(Coverage.nothing(), second)).isEmpty();
    assertThat(removed(only("b.org"))).containsExactly("content/other.md");
    Files.delete(site.resolve("org/a.org"));
    assertThat(removed(only("b.org"))).isEmpty();
    assertThat(removed(everything(List.of()))).hasSize(4);
  }

  @Test
  void aFileThatTheWalkSkippedIsNotCovered() {
    List<Path> folders = List.of(site.resolve("org"));
    assertThat(removed(new Coverage(folders, List.of(), List.of(), List.of(site)))).isEmpty();
  }

  @Test
  void aFailedFileKeepsItsPages() throws IOException {
    Files.delete(site.resolve("org/b.org"));
    assertThat(removed(everything(List.of(site.resolve("org/a.org")))))
        .containsExactly("content/other.md");
  }

  @Test
  void aFailedFileMayBeADeletedOneRenamed() throws IOException {
    Path renamed = Files.move(site.resolve("org/a.org"), site.resolve("org/c.org"));
    assertThat(removed(everything(List.of(renamed)), other)).isEmpty();
  }

  @Test
  void aFailedPostIsKnownByItsName() throws IOException {
    FailedPost failed = new FailedPost(first.sourceFile(), "first", null);
    assertThat(removed(everything(List.of(), failed), other)).containsExactly("content/second.md");
  }

  @Test
  void aFailedPostIsKnownByItsPath() throws IOException {
    FailedPost failed = new FailedPost(first.sourceFile(), "retitled", first.file());
    assertThat(removed(everything(List.of(), failed), other)).containsExactly("content/second.md");
  }

  @Test
  void anUnknownFailedPostKeepsAllOfItsFile() throws IOException {
    FailedPost failed = new FailedPost(first.sourceFile(), "new", site.resolve("content/new.md"));
    assertThat(removed(everything(List.of(), failed))).containsExactly("content/other.md");
  }

  @Test
  void aRenamedPostThatCannotBeWrittenKeepsItsOldPage() throws IOException {
    put("content/blocked", "a file, not a folder");
    assertThat(
            removed(everything(List.of()), first, other, page("a.org", "content/blocked/n.md", "")))
        .isEmpty();
  }

  @Test
  void aFileDeletedByHandIsForgotten() throws IOException {
    Files.delete(second.file());
    assertThat(export(first, other).problems()).isEmpty();
    assertThat(read(".oxhugo/manifest")).doesNotContain("second");
  }

  @Test
  void theSiteCanMove() throws IOException {
    site = Files.move(site, top.resolve("moved"));
    assertThat(removed(only("b.org"))).containsExactly("content/other.md");
  }
}

package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.StagedPages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class StagedPagesTest extends SiteFixture {
  private final StagedPages staged = new StagedPages();
  private final List<PageOutput> pages = new ArrayList<>();

  @BeforeEach
  void stageOneBatchAndAPageMore() {
    for (int number = 0; number <= StagedPages.BATCH; number++) {
      PageOutput page = page("a.org", "content/posts/" + number + ".md", "text " + number);
      pages.add(page);
      staged.offer(site, page.file(), page.text());
    }
  }

  @Test
  void pagesStayOutOfTheContentUntilTheirFolderMovesThere() throws IOException {
    assertThat(site.resolve("content")).doesNotExist();
    Object folder = identity(stage());
    assertThat(finish().files()).allMatch(file -> file.status() == FileResult.Status.CREATED);
    assertThat(identity(site.resolve("content/posts"))).isEqualTo(folder);
    assertAllAreWritten();
  }

  @Test
  void aPageThatChangedOrLeftSinceIsNotTakenAlong() throws IOException {
    Object kept = identity(stage().resolve("2.md"));
    pages.set(1, page("a.org", "content/posts/1.md", "with another picture"));
    pages.remove(0);
    finish();
    assertThat(site.resolve("content/posts/0.md")).doesNotExist();
    assertThat(identity(site.resolve("content/posts/2.md"))).isEqualTo(kept);
    assertAllAreWritten();
  }

  @Test
  void ofTwoSpellingsOnlyOneIsStagedAndTheLaterIsWritten() throws IOException {
    PageOutput earlier = page("a.org", "content/posts/Same.md", "earlier");
    PageOutput later = page("a.org", "content/posts/same.md", "later");
    for (int round = 0; round < StagedPages.BATCH; round++) {
      staged.offer(site, earlier.file(), earlier.text());
      staged.offer(site, later.file(), later.text());
    }
    assertThat(stage().resolve("same.md")).doesNotExist();
    pages.addAll(List.of(earlier, later));
    finish();
    assertThat(earlier.file()).doesNotExist();
    assertThat(later.file()).hasContent("later");
  }

  @Test
  void aPageWithoutItsAssetIsNotWritten() throws IOException {
    pages.set(0, page("a.org", "content/posts/0.md", "text 0", asset("gone.png", "static/a.png")));
    assertThat(messages(finish())).singleElement().asString().contains("cannot copy");
    assertThat(site.resolve("content/posts/0.md")).doesNotExist();
    assertThat(read("content/posts/1.md")).isEqualTo("text 1");
  }

  @Test
  void aFileThatAppearedMeanwhileIsBackedUp() throws IOException {
    put("content/posts/3.md", "by hand");
    Object other = identity(stage().resolve("2.md"));
    finish();
    assertThat(identity(site.resolve("content/posts/2.md"))).isEqualTo(other);
    assertThat(read(".oxhugo/replaced/content/posts/3.md")).isEqualTo("by hand");
    assertAllAreWritten();
  }

  @Test
  void anotherRunRemovesTheStageAndThisOneWritesAnew() throws IOException {
    OutputStage.write(List.of(page("b.org", "elsewhere/b.md", "b")), Coverage.nothing(), WRITE);
    assertThat(temporaryFiles()).isEmpty();
    assertThat(finish().problems()).isEmpty();
    assertAllAreWritten();
  }

  @Test
  void aLinkThatLooksLikeAStageIsNotFollowed() throws IOException {
    Path precious = put("../outside/precious.txt", "kept");
    Files.createSymbolicLink(site.resolve(".oxhugo/staged-1.tmp"), precious.getParent());
    finish();
    assertThat(precious).hasContent("kept");
    assertAllAreWritten();
  }

  @Test
  void aFolderThatLeadsOutOfTheSiteGetsNothing() throws IOException {
    Path outside = Files.createDirectory(top.resolve("outside"));
    Files.createSymbolicLink(site.resolve("content"), outside);
    assertThat(finish().files()).allMatch(file -> file.status() == FileResult.Status.FAILED);
    assertThat(outside).isEmptyDirectory();
    assertThat(temporaryFiles()).isEmpty();
  }

  @Test
  void aSharedContentFolderPassesItsGroupOn() throws Exception {
    Files.createDirectory(site.resolve("content"));
    run("chmod", "g+s", "content");
    finish();
    assertThat(run("find", "content/posts", "-maxdepth", "0", "-perm", "-g+s"))
        .isEqualTo("content/posts\n");
    assertAllAreWritten();
  }

  private Path stage() throws IOException {
    assertThat(temporaryFiles()).hasSize(1);
    return temporaryFiles().get(0);
  }

  private OutputResult finish() throws IOException {
    try (staged) {
      return OutputStage.write(
          pages, only("a.org"), WRITE, AssetRenamer.NONE, SourceFacts.NONE, staged);
    }
  }

  /** Pruning them shows that the manifest has their true hashes. */
  private void assertAllAreWritten() throws IOException {
    assertThat(pages).allSatisfy(page -> assertThat(page.file()).hasContent(page.text()));
    assertThat(temporaryFiles()).isEmpty();
    OutputStage.write(List.of(), only("a.org"), PRUNE);
    assertThat(pages).allSatisfy(page -> assertThat(page.file()).doesNotExist());
  }

  private static Object identity(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
  }
}

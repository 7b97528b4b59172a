package dev.oxhugo.watch;

import static dev.oxhugo.watch.WatchedSite.eventually;
import static dev.oxhugo.watch.WatchedSite.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatcherTest {
  private static final String BLOG = "content-org/blog.org";
  private static final String A = "content/posts/a.md";
  private static final String B = "content/posts/b.md";

  private WatchedSite site;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    site = new WatchedSite(folder);
    site.write(BLOG, post("a", "One.") + post("b", "Two."));
  }

  @AfterEach
  void stop() throws InterruptedException {
    site.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void writesOnlyTheEditedPage(boolean poll) throws Exception {
    site.start(new WatchOptions(false, poll));
    site.replace(BLOG, post("a", "One.") + post("b", "Three."));
    site.awaitText(B, "Three.");
    site.write(BLOG, post("a", "Four.") + post("b", "Three."));
    site.awaitLog("a.md");
    site.close();
    assertThat(site.log).containsExactly("started", "UPDATED b.md", "UPDATED a.md");
  }

  @Test
  void triesAgainAPageThatCouldNotBeWritten() throws Exception {
    Files.createDirectories(site.root.resolve(A));
    site.start();
    site.awaitLog("a folder has that name");
    Files.delete(site.root.resolve(A));
    site.awaitText(A, "One.");
    site.awaitLog("mended 0");
    assertThat(site.log).filteredOn(line -> line.contains("a folder has that name")).hasSize(1);
  }

  @Test
  void seesAnEditThatKeepsSizeAndTime() throws Exception {
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(site.root.resolve(BLOG), time);
    site.start(new WatchOptions(false, true));
    site.write(BLOG, post("a", "Uno.") + post("b", "Two."));
    Files.setLastModifiedTime(site.root.resolve(BLOG), time);
    site.awaitText(A, "Uno.");
  }

  @Test
  void followsIncludesSetupFilesAndImagesThatAppearLater() throws Exception {
    site.write(BLOG, post("a", "#+include: ../far/away/part.txt\n") + post("b", "[[file:p.png]]"));
    site.start();
    site.write("far/away/part.txt", "Included.\n");
    site.awaitText(A, "Included.");
    site.write("content-org/p.png", "first");
    site.awaitText(B, "/ox-hugo/p.png");
    site.write("content-org/p.png", "again");
    site.awaitText("static/ox-hugo/p.png", "again");
    site.write(BLOG, "#+setupfile: ../setup.txt\n" + post("a", "{{{who}}}") + post("b", ""));
    site.awaitLog("setup.txt");
    site.write("setup.txt", "#+macro: who Ada\n");
    site.awaitText(A, "Ada");
    site.replace("setup.txt", "#+macro: who Grace\n");
    site.awaitText(A, "Grace");
  }

  @Test
  void followsABibliographyFromBeforeItExists() throws Exception {
    site.write(BLOG, "#+bibliography: ../works.bib\n" + post("a", "[cite:@key]"));
    site.start();
    site.write("works.bib", "@book{key, author = {Lovelace}, year = {1843}}\n");
    site.awaitText(A, "1843");
    site.replace("works.bib", "@book{key, author = {Lovelace}, year = {1844}}\n");
    site.awaitText(A, "1844");
  }

  @Test
  void tellsOnceOfAProblemThatBothStepsOfAnExportFind() throws Exception {
    site.write("content/posts/b.md/in-the-way", "");
    site.write(BLOG, post("a", "One."));
    site.start();
    site.replace(BLOG, post("a", "One.") + post("b", "Two."));
    site.awaitLog("cannot write");
    site.write("oxhugo.toml", "footer = 'Later.'\n");
    site.awaitText(A, "Later.");
    site.close();
    assertThat(site.log).filteredOn(line -> line.contains("cannot write")).hasSize(1);
  }

  @Test
  void followsSettingsFiles() throws Exception {
    site.start();
    site.write("oxhugo.toml", "author = 'Toml'\n");
    site.awaitText(A, "Toml");
    site.write("content-org/.dir-locals.el", "((nil . ((org-hugo-footer . \"Lisp\"))))\n");
    site.awaitText(A, "Lisp");
    site.write("hugo.toml", "contentDir = 'pages'\n");
    site.awaitText("pages/posts/a.md", "One.");
    site.write("config/_default/hugo.toml", "contentDir = 'texts'\n");
    site.awaitText("texts/posts/a.md", "One.");
  }

  @Test
  void livesThroughBrokenSettingsAndKeepsThePages() throws Exception {
    site.start();
    site.write("oxhugo.toml", "author = 'Hal\n");
    eventually(() -> assertThat(site.log).hasSizeGreaterThan(1));
    assertThat(site.root.resolve(A)).exists();
    site.write("oxhugo.toml", "author = 'Half'\n");
    site.awaitText(A, "Half");
    site.awaitLog("mended 0");
  }

  @Test
  void followsNewRenamedAndDeletedFolders() throws Exception {
    site.start();
    site.write("content-org/x/y/c.org", post("c", "New."));
    site.awaitText("content/posts/c.md", "New.");
    site.move("content-org/x", "content-org/z");
    site.write("content-org/z/y/c.org", post("c", "Moved."));
    site.awaitText("content/posts/c.md", "Moved.");
    site.move("content-org/z", "trash");
    site.awaitLog("REMOVED c.md");
  }

  @Test
  void followsALinkedFileAndItsLink() throws Exception {
    site.write("elsewhere/one.txt", post("c", "First."));
    site.write("elsewhere/two.txt", post("c", "Other."));
    Path link = site.root.resolve("content-org/c.org");
    Files.createSymbolicLink(link, Path.of("../elsewhere/one.txt"));
    site.start();
    site.replace("elsewhere/one.txt", post("c", "Second."));
    site.awaitText("content/posts/c.md", "Second.");
    Files.delete(link);
    Files.createSymbolicLink(link, Path.of("../elsewhere/two.txt"));
    site.awaitText("content/posts/c.md", "Other.");
  }

  @Test
  void startsNoExportForEditorsFilesOrItsOwn() throws Exception {
    site.write(BLOG, post("a", "#+include: ../content/posts/a.md example\n"));
    site.write(A, "A page that includes itself.\n");
    site.start();
    for (String name : List.of("#blog.org#", ".blog.org.swp", "blog.org~", "4913")) {
      site.write("content-org/" + name, "junk");
    }
    Files.createSymbolicLink(site.root.resolve("content-org/.#blog.org"), Path.of("me@host.1"));
    site.replace(BLOG, Files.readString(site.root.resolve(BLOG)));
    Thread.sleep(500);
    assertThat(site.exports).hasValue(1);
  }

  @Test
  void keepsASaveThatComesDuringAnExport() throws Exception {
    site.start();
    site.onLog =
        line -> {
          try {
            site.replace(BLOG, post("a", "Edited.") + post("b", "Meanwhile."));
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        };
    site.replace(BLOG, post("a", "Edited.") + post("b", "Two."));
    site.awaitText(B, "Meanwhile.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"emptied", "moved away", "cut"})
  void neitherWritesNorPrunesInTheMiddleOfASave(String state) throws Exception {
    site.start();
    switch (state) {
      case "emptied" -> site.write(BLOG, "");
      case "cut" -> site.write(BLOG, post("a", "One."));
      default -> site.move(BLOG, BLOG + "~");
    }
    eventually(() -> assertThat(site.exports).hasValueGreaterThan(1));
    Thread.sleep(50);
    site.write(BLOG, post("a", "One.") + post("b", "Saved."));
    site.awaitText(B, "Saved.");
    site.close();
    assertThat(site.log).containsExactly("started", "UPDATED b.md");
  }

  @Test
  void neverShowsTheLoserOfTwoPostsWithOnePath() throws Exception {
    site.write(BLOG, post("a", "Loser.") + post("a", "Winner.") + post("b", "Two."));
    site.start();
    site.replace(BLOG, post("a", "Still\nlosing.") + post("a", "Winner.") + post("b", "Three."));
    site.replace("content-org/c.org", post("c", "New."));
    site.awaitLog("c.md");
    site.close();
    assertThat(site.log).doesNotContain("UPDATED a.md");
  }

  @Test
  void tellsOfEachProblemOnceAndOfItsEnd() throws Exception {
    site.write(BLOG, post("a", "[[file:gone.png]]"));
    site.start();
    // A page is written before its export ends, so only a new problem shows that it has.
    String marker = "\n\n[[file:marker.png]]";
    site.replace(BLOG, post("a", "New line.\n\nEdited [[file:gone.png]]" + marker));
    site.awaitLog("marker.png");
    site.replace(BLOG, post("a", "Again [[file:gone.png]]\n\nEdited [[file:gone.png]]" + marker));
    eventually(() -> assertThat(site.log).filteredOn(line -> line.contains("gone")).hasSize(2));
    site.replace(BLOG, post("a", "Edited [[file:gone.png]]" + marker));
    site.awaitLog("mended 2");
    site.replace(BLOG, post("a", "Well."));
    site.awaitLog("mended 0");
    assertThat(site.log)
        .filteredOn(line -> line.contains("gone"))
        .hasSize(2)
        .allMatch(line -> line.startsWith("5: "));
  }

  @Test
  void tellsOfAHandEditedPageThatItReplaces() throws Exception {
    site.start();
    site.write(A, "By hand.\n");
    site.replace(BLOG, post("a", "Edited.") + post("b", "Two."));
    site.awaitLog("was edited since oxhugo wrote it");
  }
}

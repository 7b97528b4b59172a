package dev.oxhugo.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When code runs, and what it leaves in .oxhugo/results. */
class KeptResultsTest extends RunFixture {
  private static String logging(String header, String word) {
    return printing(header, "echo " + word + " >> log; echo " + word);
  }

  private static String subtree(String heading, String name, String text) {
    return "* " + heading + "\n:PROPERTIES:\n:EXPORT_FILE_NAME: " + name + "\n:END:\n" + text;
  }

  @Test
  void onlyTheFlagRunsCode() {
    post(logging("", "a"));
    assertThat(shell.run("export").err()).contains("[missing-result]");
    shell.run("list");
    assertThat(shell.run("export", "--run", "--confine").status()).isEqualTo(2);
    assertThat(shell.run("watch", "--run", "--confine").status()).isEqualTo(2);
    assertThat(log()).isEmpty();
  }

  @Test
  void aKeptResultOutranksAStoredOneAndIsMadeOnce() {
    assertThat(run(logging("", "new") + "#+RESULTS:\n: old\n")).isEqualTo(fenced("new"));
    assertThat(exported()).isEqualTo(fenced("new"));
    assertThat(exported("--confine")).isEqualTo(fenced("new"));
    exported("--run");
    assertThat(log()).hasSize(1);
    exported("--rerun");
    assertThat(log()).hasSize(2);
    assertThat(shell.read("content-org/a.org")).endsWith(": old\n");
  }

  @Test
  void theFormOfAResultStaysAsReleased() throws IOException {
    run(printing(":var n=1", "echo $n"));
    assertThat(kept())
        .singleElement()
        .satisfies(
            file ->
                assertThat(file)
                    .hasFileName("770b0cb4ae67d00ec41646af0e44f1c5.result")
                    .hasContent("oxhugo result 1\nsource: content-org/a.org\n\n1\n"));
  }

  @Test
  void resultsHoldInAnotherCheckout() throws IOException {
    run(block("sh :exports results :results file :file a.svg", "echo x") + printing("", "echo y"));
    Path result =
        kept().stream()
            .filter(file -> file.toString().endsWith(".result"))
            .findFirst()
            .orElseThrow();
    Files.writeString(result, Files.readString(result).replace("\n", "\r\n"));
    Files.delete(site.resolve("static/ox-hugo/a.svg"));
    shell = new Shell(Files.move(site, folder.resolve("moved")));
    assertThat(exported()).endsWith(fenced("y"));
    assertThat(shell.read("static/ox-hugo/a.svg")).isEqualTo("x\n");
  }

  @Test
  void aChangedInputRunsABlockAgain() {
    String user = logging(":var t=pegs", "user") + logging("", "other");
    run("#+name: pegs\n| 1 |\n\n" + user);
    run("#+name: pegs\n| 2 |\n\n" + user);
    assertThat(log()).containsExactlyInAnyOrder("user", "other", "user");
  }

  @Test
  void aChangedBlockReplaysItsSession() {
    run(logging(":session", "a") + logging(":session", "b"));
    run(logging(":session", "a") + logging(":session", "c"));
    assertThat(log()).containsExactly("a", "b", "a", "c");
  }

  @Test
  void aSilentBlockRunsBetweenItsNeighbours() {
    assertThat(
            run(
                printing(":results silent", "sleep 0.1; echo a > data")
                    + printing("", "sleep 0.1; cat data")
                    + printing(":results silent", "echo b > data")
                    + printing("", "sleep 0.1; cat data")))
        .isEqualTo(fenced("a") + "\n" + fenced("b"));
  }

  @Test
  void nothingRunsThatNoPageShows() throws IOException {
    shell.write("oxhugo.toml", "publish-tags = [\"public\"]\n");
    shell.write(
        "content-org/a.org",
        logging("", "outside")
            + subtree(
                "A :public:",
                "a",
                logging("", "shown")
                    + logging(":exports code", "code")
                    + logging(":exports none", "none")
                    + logging(":eval never-export", "never")
                    + "#+RESULTS:\n: stored\n\n"
                    + ":LOGBOOK:\n"
                    + logging("", "drawer")
                    + ":END:\n"
                    + "[fn:1] src_sh{echo footnote >> log}\n"
                    + "** Cut :noexport:\n"
                    + logging(":session", "cut")
                    + "** COMMENT Off\n"
                    + logging("", "comment")
                    + "** Old :ARCHIVE:\n"
                    + logging("", "archive"))
            + subtree("Private", "b", logging("", "private")));
    exported("--run");
    assertThat(log()).containsExactly("shown");
    assertThat(kept()).hasSize(1);
  }

  @Test
  void aPostThatIsOnlyLinkedToRunsNothing() {
    shell.write(
        "content-org/a.org",
        subtree("A", "a", "See [[*Part]][fn:1].\n")
            + subtree("B", "b", "** Part\n" + logging("", "b"))
            + "* Footnotes\n[fn:1] src_sh{echo note | tee -a log}\n");
    assertThat(exported("--run", "--post", "a")).contains("[^fn:1]: `note`");
    assertThat(log()).containsExactly("note");
  }

  @ParameterizedTest
  @ValueSource(strings = {"| secret |\n", "#+begin_src sh\necho secret | tee log\n#+end_src\n"})
  void aPageCannotUseAPrivatePost(String named) throws IOException {
    shell.write("oxhugo.toml", "publish-tags = [\"public\"]\n");
    assertThat(
            failure(
                subtree("A :public:", "a", printing(":var x=data", "echo $x"))
                    + subtree("B", "b", "#+name: data\n" + named)))
        .contains("`data` is private");
    assertThat(log()).isEmpty();
    assertThat(kept()).isEmpty();
  }

  @Test
  void aResultThatOnlyFeedsOthersIsMadeOnceAndNotKept() throws IOException {
    run(
        "#+name: token\n"
            + logging(":exports none", "secret")
            + printing(":var t=token", "echo a")
            + printing(":var t=token", "echo b"));
    assertThat(log()).hasSize(1);
    assertThat(kept())
        .hasSize(2)
        .allSatisfy(file -> assertThat(file).content().doesNotContain("secret"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--dry-run", "--check", "--diff", "--stdout"})
  void aDryRunKeepsNothing(String flag) {
    post(block("sh :exports results :results file :file a.svg", "echo x"));
    Shell.Result result = shell.run("export", "--run", flag);
    assertThat(result.out() + result.err())
        .contains("ox-hugo/a.svg")
        .doesNotContain("error:", "warning:");
    assertThat(site.toFile().list()).containsExactlyInAnyOrder("hugo.toml", "content-org");
  }

  @Test
  void pruningDropsOnlyWhatNoPageNeeds() throws IOException {
    shell.write("content-org/b.org", "#+title: B\n" + printing("", "echo b"));
    run(printing("", "echo old"));
    run(printing("", "echo new"));
    exported("--prune", "--dry-run");
    assertThat(kept()).hasSize(3);
    exported("--prune", "content-org/a.org");
    assertThat(kept()).hasSize(2).noneSatisfy(file -> assertThat(file).content().contains("old"));
    post(printing("", "false"));
    shell.run("export", "--run", "--prune");
    assertThat(kept()).as("a failed post keeps its results").hasSize(2);
    Files.delete(site.resolve("content-org/a.org"));
    shell.run("export", "--prune");
    assertThat(kept())
        .singleElement()
        .satisfies(file -> assertThat(file).content().endsWith("b\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "oxhugo result 2\nsource: a\n\nx",
        "oxhugo result 1\nsource: a\nfile: ../../../outside.png\n",
        "oxhugo result 1\nsource: a\nfile: png\n",
        "<<<<<<< HEAD"
      })
  void anUnusableResultIsPassedOver(String content) throws IOException {
    run(printing("", "echo new") + "#+RESULTS:\n: stored\n");
    Files.writeString(kept().get(0), content);
    assertThat(shell.run("export").err())
        .contains("a.org:2:1: warning: the kept result", "[kept-result]");
    assertThat(shell.read(PAGE)).endsWith(fenced("stored"));
    assertThat(exported("--run")).isEqualTo(fenced("new"));
  }

  @Test
  void aSymbolicLinkAmongResultsIsNotFollowed() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.svg"), "secret");
    run(block("sh :exports results :results file :file a.svg", "echo x"));
    Path image = kept().get(1);
    Files.delete(image);
    Files.createSymbolicLink(image, outside);
    assertThat(shell.run("export").err()).contains("is reached through a symbolic link");
    exported("--run");
    assertThat(shell.read("static/ox-hugo/a.svg")).isEqualTo("x\n");
    assertThat(outside).hasContent("secret");
  }

  @Test
  void aResultsFolderThatLeadsElsewhereIsLeftAlone() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Path other = Files.writeString(outside.resolve("0".repeat(Job.KEY_LENGTH) + ".result"), "");
    Files.createSymbolicLink(
        Files.createDirectory(site.resolve(".oxhugo")).resolve("results"), outside);
    assertThat(failure(printing("", "echo a"))).contains("is a symbolic link");
    shell.run("export", "--prune");
    assertThat(outside.toFile().listFiles()).containsExactly(other.toFile());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[file:../../outside.png]]",
        "[[../../outsid%65.png][x]]",
        "#+begin_src org :exports results\n[[../../outside.png]]\n#+end_src"
      })
  void aResultCannotPublishAFileFromElsewhere(String text) throws IOException {
    Files.writeString(folder.resolve("outside.png"), "secret");
    run(printing(":results raw", "echo a"));
    Files.writeString(kept().get(0), "oxhugo result 1\nsource: content-org/a.org\n\n" + text);
    assertThat(shell.run("export").err())
        .contains("a.org:2:1: error: this block's result links to");
    assertThat(shell.exists("static/ox-hugo/outside.png")).isFalse();
  }
}

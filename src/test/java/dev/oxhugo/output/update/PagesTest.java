package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.LastmodLine;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.TempFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest extends SiteFixture {
  @Test
  void createsUpdatesAndOtherwiseTouchesNothing() throws IOException {
    assertThat(outcomes(export(page("a.org", "content/p/a.md", "één\n"))))
        .containsExactly("CREATED content/p/a.md");
    assertThat(site.resolve("static")).isDirectory();
    PageOutput second = page("a.org", "content/p/a.md", "twee\n");
    OutputResult updated = export(second);
    assertThat(outcomes(updated)).containsExactly("UPDATED content/p/a.md");
    assertThat(updated.problems()).isEmpty();
    assertThat(updated.count(Kind.PAGE, Status.UPDATED)).isEqualTo(1);
    assertThat(read("content/p/a.md")).isEqualTo("twee\n");

    Map<Path, String> before = snapshot(top);
    assertThat(export(second).outOfDate()).isEmpty();
    assertThat(snapshot(top)).isEqualTo(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsPermissions() throws IOException {
    Path file = put("content/a.md", "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    export(page("a.org", "content/a.md", "new"));
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aDryRunWritesNothingAndForetellsTheRealOne() throws IOException {
    OutputOptions dry = new OutputOptions(true, true, null);
    put("a.png", "picture");
    List<PageOutput> pages =
        List.of(
            page("a.org", "content/edited.md", "new"),
            page("a.org", "content/x/new.md", "new", asset("a.png", "static/i/a.png")));
    Map<Path, String> empty = snapshot(top);
    write(pages, everything(List.of()), dry);
    assertThat(snapshot(top)).isEqualTo(empty);

    export(page("a.org", "content/edited.md", "old"), page("a.org", "content/gone.md", "old"));
    put("content/edited.md", "mine");
    put("content/.oxhugo-site-1.tmp", "leftover");
    Map<Path, String> before = snapshot(top);
    OutputResult planned = write(pages, everything(List.of()), dry);
    assertThat(snapshot(top)).isEqualTo(before);
    assertThat(messages(planned)).singleElement().asString().contains("would be kept");
    assertThat(outcomes(planned))
        .containsExactly(
            "UPDATED content/edited.md",
            "CREATED content/x/new.md",
            "CREATED static/i/a.png",
            "REMOVED content/gone.md")
        .isEqualTo(outcomes(write(pages, everything(List.of()), PRUNE)));
    assertThat(temporaryFiles()).isEmpty();
  }

  private PageOutput stamped(String line, String body) {
    String head = "+++\ntitle = \"é\"\n";
    PageOutput p = page("a.org", "content/a.md", head + line + "\n+++\n" + body);
    LastmodLine range = new LastmodLine(head.length(), head.length() + line.length(), false);
    return new PageOutput(
        site, p.file(), p.text(), p.sourceFile(), p.postName(), p.origin(), List.of(), range);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lastmod = ", "lastmod: "})
  void anAutomaticLastmodAloneChangesNothing(String key) throws IOException {
    export(stamped(key + "2024-01-01T10:00:00Z", "body"));
    assertThat(export(stamped(key + "2025-02-02T11:00:00+01:00", "body")).outOfDate()).isEmpty();
    assertThat(read("content/a.md")).contains("2024-01-01");

    assertThat(export(stamped(key + "2026-03-03", "body 2")).problems()).isEmpty();
    assertThat(read("content/a.md")).contains("2026-03-03");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "weight = 12345\n", "lastmod = 1\ndraft = true\n"})
  void onlyALastmodLineStandsInForAnother(String old) throws IOException {
    put("content/a.md", "+++\ntitle = \"é\"\n" + old + "+++\nbody");
    assertThat(outcomes(export(stamped("lastmod = 2", "body"))))
        .containsExactly("UPDATED content/a.md");
  }

  @Test
  void keepsEveryDifferentVersionThatItDidNotWrite() throws IOException {
    PageOutput page = page("a.org", "content/a.md", "ours");
    put("content/a.md", "first");
    assertThat(messages(export(page)))
        .containsExactly(
            "WARNING oxhugo did not write this file; its old content is kept as"
                + " .oxhugo/replaced/content/a.md");
    put("content/a.md", "second");
    assertThat(messages(export(page))).singleElement().asString().contains("edited since");
    put("content/a.md", "first");
    export(page);
    assertThat(read(".oxhugo/replaced/content/a.md")).isEqualTo("first");
    assertThat(read(".oxhugo/replaced/2/content/a.md")).isEqualTo("second");
    assertThat(site.resolve(".oxhugo/replaced/3")).doesNotExist();
  }

  @Test
  void manyReplacementsTakeOneLineAndGitIgnoresTheCopies() throws Exception {
    PageOutput[] pages = new PageOutput[100];
    for (int i = 0; i < pages.length; i++) {
      put("content/" + i + ".md", "theirs " + i);
      pages[i] = page("a.org", "content/" + i + ".md", "ours");
    }
    assertThat(messages(export(pages)))
        .satisfiesExactly(
            first -> assertThat(first).contains("99 more files"),
            second -> assertThat(second).contains("oxhugo migrate"));
    for (int i = 0; i < pages.length; i++) {
      assertThat(read(".oxhugo/replaced/content/" + i + ".md")).isEqualTo("theirs " + i);
    }
    Programs.assumeInstalled("git");
    run("git", "init", "-q");
    assertThat(run("git", "ls-files", "--others", "--exclude-standard", ".oxhugo"))
        .isEqualTo(".oxhugo/.gitattributes\n.oxhugo/.gitignore\n.oxhugo/manifest\n");
  }

  @Test
  void replacesNothingThatItCannotKeep() throws IOException {
    put("content/a.md", "mine");
    put(".oxhugo/replaced", "a file in the way");
    assertThat(outcomes(export(page("a.org", "content/a.md", "ours"))))
        .containsExactly("FAILED content/a.md");
    assertThat(read("content/a.md")).isEqualTo("mine");
  }

  @Test
  void adoptsAnIdenticalFile() throws IOException {
    put("content/a.md", "same");
    assertThat(export(page("a.org", "content/a.md", "same")).problems()).isEmpty();
    assertThat(export(page("a.org", "content/a.md", "next")).problems()).isEmpty();
    assertThat(site.resolve(".oxhugo/replaced")).doesNotExist();
  }

  @Test
  void theLaterOfTwoPostsWithOnePathWins() throws IOException {
    OutputResult result =
        export(page("b.org", "content/post.md", "b"), page("a.org", "content/Post.md", "a"));
    assertThat(outcomes(result)).containsExactly("CREATED content/post.md");
    assertThat(read("content/post.md")).isEqualTo("b");
    assertThat(messages(result))
        .singleElement()
        .asString()
        .contains("WARNING", "\"Post\"", "a.org:2", "\"post\"", "b.org:2");
  }

  @Test
  void postsCollideAcrossRunsButMayMove() throws IOException {
    export(page("a.org", "content/p.md", "a"));
    assertThat(messages(write(List.of(page("b.org", "content/p.md", "b")), only("b.org"), WRITE)))
        .singleElement()
        .asString()
        .contains("a.org", "b.org");
    assertThat(export(page("a.org", "content/p.md", "moved")).problems()).isEmpty();
  }

  @Test
  void eachSiteHasItsOwnManifest() throws IOException {
    export(page("a.org", "content/a.md", "a"), page(top.resolve("two"), "c.org", "c.md", "c"));
    assertThat(read(".oxhugo/manifest")).contains("a.md").doesNotContain("c.md");
    assertThat(read("../two/.oxhugo/manifest")).contains("c.md").doesNotContain("a.md");
  }

  @Tag("programs")
  @Test
  void hugoTakesNoTemporaryFileForContent() throws Exception {
    Programs.assumeInstalled("hugo");
    put("config.toml", "disableKinds = ['taxonomy', 'term', 'home', 'section', 'sitemap']\n");
    put("layouts/_default/single.html", "resources: {{ len .Resources }}");
    export(page("a.org", "content/b/index.md", "+++\ntitle = 'b'\n+++\n"));
    try (TempFile temp =
        new TempFile(site.resolve("content/b").toFile(), "index.md", TempFile.IN_SITE, false)) {
      temp.out().write("+++\nhalf".getBytes(StandardCharsets.UTF_8));
      run("hugo", "--quiet");
    }
    assertThat(read("public/b/index.html")).isEqualTo("resources: 0");
  }
}

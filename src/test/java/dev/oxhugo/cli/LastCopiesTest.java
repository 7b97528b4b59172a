package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is deleted that cannot be made again. */
class LastCopiesTest extends BlogTestBase {
  private static final String ORIGINAL = "content-org/p.png";
  private static final String COPY = "static/ox-hugo/p.png";
  private static final String LINK = "[[file:p.png]]";
  private static final String PIXELS = "pixels";

  @BeforeEach
  void linkAnImage() {
    shell.write(ORIGINAL, PIXELS).write(BLOG, post("Hello", "hello", LINK));
  }

  private static String bundle(String name) {
    return post("Hello", "index\n:EXPORT_HUGO_BUNDLE: " + name, LINK);
  }

  @Test
  void anImageOutlivesItsOriginalAndTheRenamingOfItsBundle() throws IOException {
    shell.write(BLOG, bundle("old")).run("export");
    Files.delete(site.resolve(ORIGINAL));
    shell.write(BLOG, bundle("new"));
    for (int run = 0; run < 2; run++) {
      shell.run("export", "--prune");
      assertThat(SiteSearch.find(site, PIXELS)).hasSize(1);
    }
    assertThat(shell.exists("content/posts/old/index.md")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"Hello, Unlinked.", "Hello :noexport:, [[file:p.png]]"})
  void andTheLastLinkToIt(String heading, String text) throws IOException {
    shell.run("export");
    Files.delete(site.resolve(ORIGINAL));
    Result result = shell.write(BLOG, post(heading, "hello", text)).run("export", "--prune");
    assertThat(result.err()).contains(COPY);
    assertThat(shell.read(".oxhugo/replaced/" + COPY)).isEqualTo(PIXELS);
  }

  @Test
  void aCopyWhoseOriginalIsThereIsPruned() {
    shell.run("export");
    shell.write(BLOG, post("Hello", "hello", "Unlinked.")).run("export", "--prune");
    assertThat(shell.exists(COPY)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"Hello, Unlinked.", "Hello :noexport:, [[file:p.png]]"})
  void aUsersOwnFileStaysThoughAPostOnceLinkedItsTwin(String heading, String text) {
    shell.write(COPY, PIXELS).run("export");
    shell.run("export", "--prune");
    shell.write(BLOG, post(heading, "hello", text)).run("export", "--prune");
    assertThat(shell.read(COPY)).isEqualTo(PIXELS);
  }

  @Test
  void fewerExtensionsToCopyMakeNoImagePrivate() {
    shell.run("export");
    shell.write("oxhugo.toml", "external-file-extensions-allowed-for-copying = ['zip']\n");
    assertThat(shell.run("export").err()).doesNotContain("private");
    assertThat(shell.read(COPY)).isEqualTo(PIXELS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--strict", "--prune"})
  void anEmptySourceDoesNotReplaceAGoodCopy(String flag) {
    shell.run("export");
    shell.write(ORIGINAL, "");
    assertThat(shell.run("export", flag).err()).contains("p.png", "empty");
    assertThat(shell.read(COPY)).isEqualTo(PIXELS);
  }
}

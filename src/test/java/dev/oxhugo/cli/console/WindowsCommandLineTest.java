package dev.oxhugo.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsCommandLineTest {
  @TempDir Path folder;

  @Test
  void quotesKeepBlanks() {
    assertThat(WindowsCommandLine.split(" new  \"Łódź 日本語\" --tag=\"a b\" \"\"", folder))
        .containsExactly("new", "Łódź 日本語", "--tag=a b", "");
    assertThat(WindowsCommandLine.split("", folder)).isEmpty();
  }

  @Test
  void backslashesCountOnlyBeforeAQuote() {
    assertThat(
            WindowsCommandLine.split(
                "\\\\host\\a \"my site\\\\\" a\\\"b \"say \"\"hi\"\"\"", folder))
        .containsExactly("\\\\host\\a", "my site\\", "a\"b", "say \"hi\"");
  }

  @Test
  void wildcardsOutsideQuotesNameFiles() throws IOException {
    Path posts = Files.createDirectory(folder.resolve("posts"));
    Files.createFile(posts.resolve("b.org"));
    Files.createFile(posts.resolve("a[1].org"));
    assertThat(WindowsCommandLine.split("posts/*.org posts/a[1]* \"posts/*\" gone/* why?", folder))
        .containsExactly(
            "posts/a[1].org", "posts/b.org", "posts/a[1].org", "posts/*", "gone/*", "why?");
  }
}

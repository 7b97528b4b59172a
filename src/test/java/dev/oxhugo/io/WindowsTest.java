package dev.oxhugo.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void elsewhereAForbiddenNameIsOnlyANotice(@TempDir Path site) {
    Shell shell =
        new Shell(site).write("hugo.toml", "").write("content-org/aux.org", "#+title: A\n");
    Shell.Result result = shell.run("export", "--strict");
    assertThat(result.err()).contains("aux.org:1", "`aux` for a device", "[bad-file-name]");
    assertThat(result.status()).isZero();
    assertThat(shell.exists("content/posts/aux.md")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "posts/aux.md, `aux` for a device",
    "NUL/index.md, `NUL` for a device",
    "posts/con.de.md, `con` for a device",
    "posts/Com1.md, `Com1` for a device",
    "posts/why?.md, no `?`",
    "a:b/c.md, no `:`",
    "posts/etc./index.md, as `etc.` does"
  })
  void objectsTo(String path, String reason) {
    assertThat(Windows.objectionTo(path)).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"posts/auxiliary.md", "com10/a.con.md", "../posts/etc..md", "/café.md"})
  void accepts(String path) {
    assertThat(Windows.objectionTo(path)).isNull();
  }
}

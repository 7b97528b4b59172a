package dev.oxhugo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model's checks can fail: each finds an exporter that does its kind of harm. */
class SabotageTest {
  private static final int SITES = 5;

  private interface Harm {
    void to(Path site, String path, Snapshot before) throws IOException;
  }

  @TempDir Path scratch;

  /** Does harm to each file in place of an export, and gives the faults that are found. */
  private String faultsOf(Harm harm) throws Exception {
    Program saboteur =
        (site, words) -> {
          try {
            Snapshot before = Snapshot.of(site);
            for (String path : before.files().keySet()) {
              harm.to(site, path, before);
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return new Shell.Result(0, "", "");
        };
    return new Campaign(saboteur, scratch).play(0, SITES, false).toString();
  }

  @Test
  void publishingEverything() throws Exception {
    assertThat(
            faultsOf(
                (site, path, before) ->
                    new Shell(site).write("static/" + path, before.files().get(path))))
        .contains(" PRIVATE_WORD,", " HELD_BACK_WORD,")
        .doesNotContain("PUBLIC_WORD_MISSING");
  }

  @Test
  void publishingNothing() throws Exception {
    assertThat(faultsOf((site, path, before) -> {}))
        .contains("PUBLIC_WORD_MISSING")
        .doesNotContain("PRIVATE_WORD");
  }

  @Test
  void deletingEverything() throws Exception {
    assertThat(faultsOf((site, path, before) -> Files.delete(site.resolve(path))))
        .contains("LAST_COPY_LOST", "USERS_FILE_CHANGED");
  }
}

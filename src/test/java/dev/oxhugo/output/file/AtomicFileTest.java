package dev.oxhugo.output.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oxhugo.output.update.SiteFixture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class AtomicFileTest extends SiteFixture {
  private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Path real = put("real.org", "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(site.resolve("link.org"), real);
    AtomicFile.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(Files.getPosixFilePermissions(real)).hasSize(2);
  }

  @Test
  void createsFoldersAndClearsOldLeftovers() throws IOException {
    AtomicFile.write(site.resolve("x/y/a"), NEW);
    Files.setLastModifiedTime(put("x/y/.oxhugo-file-1.tmp", ""), FileTime.fromMillis(0));
    Path inProgress = put("x/y/.oxhugo-file-2.tmp", "");
    AtomicFile.write(site.resolve("x/y/b"), NEW);
    assertThat(read("x/y/a")).isEqualTo("new");
    assertThat(temporaryFiles()).containsExactly(inProgress);
  }

  @Test
  void refusesAFolder() {
    assertThatThrownBy(() -> AtomicFile.write(site, NEW)).hasMessageContaining("not a plain file");
  }
}

package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.plan.Coverage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Real processes that are killed, run out of room, lack permission or meet each other. */
@EnabledOnOs(OS.LINUX)
class MishapTest extends SiteFixture {
  private static final int KILLS = Integer.getInteger("oxhugo.kills", 3);

  @BeforeEach
  void exportFirstVersion() {
    write(ChildExport.pages(site, "old0"), Coverage.nothing(), WRITE);
  }

  private Process start(String version, int rounds, String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-XX:+UseSerialGC"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), ChildExport.class.getName()));
    command.addAll(List.of(site.toString(), version, Integer.toString(rounds)));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process child = builder.start();
    assertThat(child.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("ready");
    return child;
  }

  private static List<String> finish(Process child) throws Exception {
    child.getOutputStream().close();
    List<String> printed = child.inputReader(StandardCharsets.UTF_8).lines().toList();
    assertThat(child.waitFor()).as(printed.toString()).isZero();
    return printed;
  }

  /** The versions on disk, each page having been checked to be whole. */
  private Set<String> versions() throws IOException {
    Set<String> versions = new TreeSet<>();
    for (int i = 0; i < ChildExport.PAGES; i++) {
      String text = read(ChildExport.file(i));
      String version = text.substring(0, 4);
      assertThat(text.equals(ChildExport.text(version))).as("page %d is whole", i).isTrue();
      versions.add(version);
    }
    return versions;
  }

  @Test
  void aKillLeavesWholeFilesAndTheNextRunCleansUp() throws Exception {
    Random random = new Random(7);
    int killsWithLeftovers = 0;
    for (int kills = 0; kills < KILLS || killsWithLeftovers == 0; kills++) {
      assertThat(kills).as("kills until one leaves a temporary file").isLessThan(KILLS + 60);
      Process child = start("new", 1000);
      try {
        child.getOutputStream().close();
        Thread.sleep(30 + random.nextInt(200));
      } finally {
        child.destroyForcibly().waitFor();
      }
      assertThat(versions()).isSubsetOf("old0", "new0", "new1");
      killsWithLeftovers += temporaryFiles().isEmpty() ? 0 : 1;
      // This run writes to none of the folders that the killed one did.
      PageOutput elsewhere = page("b.org", "elsewhere/b.md", "b");
      assertThat(write(List.of(elsewhere), Coverage.nothing(), WRITE).problems()).isEmpty();
      assertThat(temporaryFiles()).isEmpty();
    }
  }

  @Test
  void twoProcessesTakeTurns() throws Exception {
    Process one = start("one", 4);
    Process two = start("two", 4);
    one.getOutputStream().close();
    // Had they overlapped, each would have taken the other's pages for edits, and said so.
    assertThat(finish(two)).isEmpty();
    assertThat(finish(one)).isEmpty();
    assertThat(versions()).hasSize(1).isSubsetOf("one1", "two1");
    assertThat(write(ChildExport.pages(site, "last"), Coverage.nothing(), WRITE).problems())
        .isEmpty();
  }

  @Test
  void aWriteThatRunsOutOfRoomLeavesTheOldFile() throws Exception {
    assertThat(finish(start("new", 1, "sh", "-c", "ulimit -f 32 && exec \"$@\"", "sh")))
        .hasSize(ChildExport.PAGES)
        .allMatch(line -> line.startsWith("ERROR cannot write content/"))
        .allMatch(line -> line.contains("File too large"));
    assertThat(versions()).containsExactly("old0");
    assertThat(temporaryFiles()).isEmpty();
  }

  @Test
  void aReadOnlyFolderFailsItsOwnPagesOnly() throws Exception {
    Path folder = site.resolve("content/1");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
    String[] wrapper = Programs.boundByPermissions(folder).toArray(String[]::new);
    assertThat(finish(start("new", 1, wrapper)))
        .hasSize(ChildExport.PAGES / 3)
        .allMatch(line -> line.startsWith("ERROR cannot write content/1/"))
        .allMatch(line -> line.contains("Permission denied"));
    assertThat(versions()).containsExactly("new0", "old0");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    assertThat(write(ChildExport.pages(site, "last"), Coverage.nothing(), WRITE).problems())
        .isEmpty();
  }
}

package dev.oxhugo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputReaderTest {
  private static final Location WANTED_AT = new Location(Path.of("post.org"), 7, 1, "");

  @TempDir Path folder;

  private static String refusal(InputReader reader, Path file) {
    Problem problem =
        catchThrowableOfType(
                ProblemException.class, () -> reader.read(file, WANTED_AT, new Problems()))
            .problem();
    assertThat(problem.location()).isEqualTo(WANTED_AT);
    return problem.message();
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    Path huge = folder.resolve("huge.org");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(InputReader.MOST_BYTES + 1);
    }
    InputReader reader = InputReader.unconfined();
    assertThat(refusal(reader, huge)).contains("larger than 256 MB");
    assertThat(refusal(reader, folder)).contains("is a folder");
    assertThat(refusal(reader, folder.resolve("none.org"))).contains("no such file");
  }

  @Test
  void confinementFollowsLinks() throws IOException {
    Path inside = Files.createDirectories(folder.resolve("in"));
    Path outside = Files.createDirectories(folder.resolve("in-name-only/deep"));
    Files.writeString(inside.resolve("a.org"), "a\r\n");
    Files.writeString(outside.resolve("b.org"), "b");
    Files.createSymbolicLink(inside.resolve("own"), Path.of("a.org"));
    Files.createSymbolicLink(inside.resolve("out"), outside);
    Files.createSymbolicLink(inside.resolve("dangling"), outside.resolve("new"));
    Files.createSymbolicLink(inside.resolve("loop"), Path.of("loop"));
    InputReader reader = InputReader.confinedTo(inside);
    assertThat(reader.read(inside.resolve("own"), WANTED_AT, new Problems()).text())
        .isEqualTo("a\n");
    assertThat(reader.allows(inside.resolve("new/folder/page.md"))).isTrue();
    for (String path :
        List.of(
            "../in-name-only/deep/b.org",
            "out/b.org",
            "out/new",
            "out/../a.org",
            "dangling",
            "new/../out/b.org",
            "loop")) {
      assertThat(refusal(reader, inside.resolve(path))).as(path).contains("--confine");
    }
  }
}

package dev.oxhugo.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThirdPartyNoticesTest {
  private static final Pattern JAR = Pattern.compile("\\S+\\.jar\\b");

  /** The names hold versions, so an upgrade too makes someone look at the licence again. */
  @Test
  void namesExactlyTheBundledJars() throws IOException {
    String classPath = System.getProperty("oxhugo.libraries");
    assumeTrue(classPath != null, "only Maven knows which jars are bundled");
    List<String> bundled =
        Stream.of(classPath.split(File.pathSeparator, -1))
            .map(jar -> Path.of(jar).getFileName().toString())
            .toList();
    String notices = Files.readString(Path.of("src/dist/THIRD-PARTY-NOTICES.txt"));
    assertThat(JAR.matcher(notices).results().map(MatchResult::group))
        .containsExactlyInAnyOrderElementsOf(bundled);
  }
}

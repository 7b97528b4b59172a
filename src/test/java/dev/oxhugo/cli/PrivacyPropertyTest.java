package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Edits generated sites at random, and searches what each export leaves for the words that were
 * planted in private places. {@code -Dprivacy.sites=500} tries more sites.
 */
class PrivacyPropertyTest {
  private static final int STEPS = 14;

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("privacy.sites", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noMarkedWordIsWritten(int seed) throws IOException {
    Path site = folder.toRealPath();
    Random random = new Random(seed);
    MarkedSite notes = new MarkedSite(site, random);
    List<String> history = new ArrayList<>();
    for (int step = 0; step < STEPS; step++) {
      notes.save();
      boolean prune = random.nextInt(3) == 0;
      Result result =
          prune ? new Shell(site).run("export", "--prune") : new Shell(site).run("export");
      String story = "seed " + seed + ", after " + history + ":\n" + result.err();
      assertThat(result.err()).as(story).doesNotContain("[internal]", "[replaced-file]");
      for (String word : notes.privateWords()) {
        assertThat(SiteSearch.find(site, word)).as(word + " in " + story).isEmpty();
      }
      // Publishing nothing would pass the search above.
      for (String word : notes.publicWords()) {
        assertThat(SiteSearch.find(site, word)).as(word + " in " + story).isNotEmpty();
      }
      history.add(prune ? "prune" : "export");
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        history.add(notes.edit());
      }
    }
  }
}

package dev.oxhugo.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.reader.SiteTrial.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * If {@code export --strict} passes, Hugo builds and shows what the Org says. The system properties
 * {@code reader.seed}, {@code reader.pages} and {@code reader.hugo} change the run, and
 * src/dev/read-generated shrinks what fails.
 */
@Tag("programs")
class GeneratedSitesTest {
  /** Between them they have each option of {@link SiteGenerator} on and off. */
  private static final int SITES = 4;

  private static final int SEED_STEP = 5;

  @Test
  void hugoShowsWhatTheOrgSays(@TempDir Path scratch) throws Exception {
    Programs.assumeInstalled("hugo");
    Hugo hugo = Hugo.fromProperty();
    boolean passthrough = hugo.hasPassthrough(scratch);
    long first = Long.getLong("reader.seed", 1);
    int pages = Integer.getInteger("reader.pages", 320) / SITES;

    for (long seed = first; seed < first + (long) SITES * SEED_STEP; seed += SEED_STEP) {
      Verdict verdict =
          new SiteTrial(scratch, SiteGenerator.generate(seed, pages, passthrough))
              .export()
              .buildAndRead(hugo);

      assertThat(verdict.faults()).as("faults with seed %d", seed).isEmpty();
      // Warning of everything would keep the promise too.
      assertThat(verdict.pages())
          .as("pages without %s", verdict.warnings())
          .isGreaterThan(pages * 9 / 10);
    }
  }

  @Test
  void aSeedAlwaysGivesTheSameSite() {
    assertThat(SiteGenerator.generate(7, 20, true))
        .isEqualTo(SiteGenerator.generate(7, 20, true))
        .isNotEqualTo(SiteGenerator.generate(11, 20, true));
  }
}

package dev.oxhugo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Edits and exports generated sites, and finds no hidden word on them without a warning, and no
 * lost file. The quick share has 40 sites. These system properties ask for another run, which
 * tallies faults by kind: {@code model.sites}, {@code model.seed} (the first), {@code model.hugo}
 * (true to build each site's last state), {@code model.retell} (a pattern of the kinds to shrink
 * and print) and {@code model.oxhugo} (the folder of another build).
 */
class ModelTest {
  private static final int QUICK_SITES = 40;

  @TempDir Path scratch;

  @Test
  @DisabledIfSystemProperty(named = "model.sites", matches = ".+")
  void nothingHiddenIsPublishedAndNothingIsLost() throws Exception {
    Tally tally = play(Program.thisBuild(), 0, QUICK_SITES, false);
    assertThat(tally.countOf(Tally.Event.PUBLIC_TEXT_SOUGHT)).isGreaterThan(QUICK_SITES);
  }

  @Test
  @Tag("programs")
  @DisabledIfSystemProperty(named = "model.sites", matches = ".+")
  void hugoBuildsNoMoreThanTheModelExpects() throws Exception {
    Programs.assumeInstalled("hugo");
    assertThat(play(Program.thisBuild(), 0, QUICK_SITES, true).builtWords()).isPositive();
  }

  @Test
  @EnabledIfSystemProperty(named = "model.sites", matches = ".+")
  void asManySitesAsAskedFor() throws Exception {
    String home = System.getProperty("model.oxhugo");
    System.out.print(
        play(
            home == null ? Program.thisBuild() : Program.installedIn(Path.of(home)),
            Long.getLong("model.seed", 0),
            Integer.getInteger("model.sites"),
            Boolean.getBoolean("model.hugo")));
  }

  private Tally play(Program program, long firstSeed, int sites, boolean withHugo)
      throws Exception {
    Campaign campaign = new Campaign(program, scratch.toRealPath());
    Tally tally = campaign.play(firstSeed, sites, withHugo);
    StringBuilder stories = new StringBuilder();
    Pattern retold = Pattern.compile(System.getProperty("model.retell", ""));
    int kept = 0;
    for (Map.Entry<String, List<Long>> fault : tally.seedsByFault().entrySet()) {
      if (retold.matcher(fault.getKey()).find()) {
        Path folder = Path.of("target", "model", "fault" + ++kept).toAbsolutePath();
        stories.append(campaign.retell(fault.getValue().get(0), fault.getKey(), folder));
      }
    }
    assertThat(tally.seedsByFault()).withFailMessage("%n%s%s", tally, stories).isEmpty();
    return tally;
  }
}

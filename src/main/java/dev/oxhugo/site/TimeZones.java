package dev.oxhugo.site;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.SiteSettings;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;

/** The zone in which a site's dates are meant. */
public final class TimeZones {
  private TimeZones() {}

  /**
   * The time of the run in the {@code time-zone} of some settings, else in that of the environment.
   */
  public static ZonedDateTime now(Environment environment, Settings settings) {
    Optional<ZoneId> zone = settings.get(SiteSettings.TIME_ZONE);
    return zone.isEmpty() ? environment.now() : environment.now().withZoneSameInstant(zone.get());
  }

  public static ZonedDateTime now(Post post) {
    return now(post.project().environment(), post.options().settings());
  }

  /** Whether the zone is just that of the machine that a CI service has picked. */
  public static boolean isCiWithoutZone(Environment environment) {
    String ci = environment.variables().getOrDefault("CI", "");
    return !ci.isEmpty()
        && !ci.equals("false")
        && environment.variables().getOrDefault("TZ", "").isEmpty();
  }

  /** Call it when a page gains an offset. The warning is about the site, so a run shows it once. */
  public static void warnIfUnchosen(Post post) {
    if (isCiWithoutZone(post.project().environment())
        && post.options().settings().get(SiteSettings.TIME_ZONE).isEmpty()) {
      post.project()
          .problems()
          .warning(
              ProblemKind.TIME_ZONE,
              Location.startOf(post.project().settingsFileFor(post)),
              "dates get the offset of this CI machine, which may not be the writer's; set time-zone = \"Europe/Berlin\" or the like in oxhugo.toml");
    }
  }
}

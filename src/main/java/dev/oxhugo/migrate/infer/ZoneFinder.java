package dev.oxhugo.migrate.infer;

import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.migrate.trial.Trial;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the time zone whose rules give the offsets of most dates in the pages. */
final class ZoneFinder {
  private static final Pattern ZONE_IN_HUGO_CONFIG =
      Pattern.compile("(?im)^\\W*timezone\\W+([\\w/+-]+)");
  private static final Pattern REGION =
      Pattern.compile("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*");

  /** Each of some 500 zones is tried on this many dates. */
  private static final int MOST_DATES = 200;

  /** Many zones share their rules. Of those, the best known gives its name. */
  private static final List<String> WELL_KNOWN =
      Strings.words(
          """
          UTC Europe/Berlin Europe/London America/New_York America/Chicago America/Los_Angeles
          America/Denver Asia/Shanghai Asia/Tokyo Asia/Kolkata Europe/Helsinki Europe/Moscow
          America/Sao_Paulo Australia/Sydney Pacific/Auckland Asia/Bangkok Asia/Dubai Asia/Karachi
          Asia/Dhaka Africa/Johannesburg Africa/Lagos America/Bogota America/Mexico_City
          America/Halifax America/Phoenix Australia/Brisbane""");

  /** The dates whose offset Emacs added; an automatic lastmod stays whatever the zone. */
  private final List<OffsetDateTime> computed = new ArrayList<>();

  private final List<OffsetDateTime> all = new ArrayList<>();
  private final Set<String> names = new LinkedHashSet<>();

  private ZoneFinder() {}

  static Optional<Proposal> propose(Trial trial, ZoneId machine) {
    ZoneFinder finder = new ZoneFinder();
    trial.where(Comparison::hasPage).forEach(finder::collect);
    trial.posts().stream()
        .filter(post -> post.file() != null)
        .findFirst()
        .ifPresent(post -> finder.readHugoConfig(post.post()));
    boolean configured = !finder.names.isEmpty();
    finder.names.add(machine.normalized().equals(ZoneOffset.UTC) ? "UTC" : machine.getId());
    if (!finder.all.isEmpty()) {
      return Optional.of(finder.best());
    }
    boolean needed =
        trial.posts().stream().anyMatch(p -> !p.fails() && !dates(p.fresh()).isEmpty());
    return Optional.of(
            Proposal.text(
                SiteSettings.TIME_ZONE,
                finder.names.iterator().next(),
                "No page shows an offset, so this is the zone of "
                    + (configured
                        ? "Hugo's configuration."
                        : "the machine that migrated the site.")))
        .filter(unused -> needed);
  }

  private void collect(Comparison post) {
    String org = post.orgText();
    dates(post.old())
        .forEach(
            (key, date) -> {
              all.add(date);
              boolean literal = org.contains(post.old().value(key));
              if (!literal && (!key.equals("lastmod") || post.changes(key))) {
                computed.add(date);
              }
            });
  }

  private static Map<String, OffsetDateTime> dates(WrittenPage page) {
    Map<String, OffsetDateTime> dates = new LinkedHashMap<>();
    for (String key : List.of("date", "publishDate", "expiryDate", "lastmod")) {
      // Other date formats part the time with a blank, or leave out the colon of the offset.
      String value =
          page.value(key).replaceFirst(" ", "T").replaceFirst(" ?([-+]\\d\\d):?(\\d\\d)$", "$1:$2");
      try {
        dates.put(key, OffsetDateTime.parse(value));
      } catch (DateTimeException noOffset) {
        // Such a date is the same in every zone.
      }
    }
    return dates;
  }

  private void readHugoConfig(Post post) {
    for (Path file : post.path().site().config().files()) {
      try {
        String text =
            post.project().reader().read(file, Location.startOf(file), new Problems()).text();
        ZONE_IN_HUGO_CONFIG
            .matcher(text)
            .results()
            .map(found -> found.group(1))
            .filter(ZoneId.getAvailableZoneIds()::contains)
            .forEach(names::add);
      } catch (ProblemException unreadable) {
        // The export reports it.
      }
    }
  }

  private Proposal best() {
    names.addAll(WELL_KNOWN);
    ZoneId.getAvailableZoneIds().stream()
        .filter(REGION.asMatchPredicate())
        .sorted()
        .forEach(names::add);
    all.forEach(date -> names.add(date.getOffset().getId()));
    List<OffsetDateTime> evidence = computed.isEmpty() ? all : computed;
    String best = "UTC";
    long bestScore = -1;
    List<OffsetDateTime> someEvidence = SettingSearch.sample(evidence, MOST_DATES);
    List<OffsetDateTime> some = SettingSearch.sample(all, MOST_DATES);
    for (String name : names) {
      long score = explained(name, someEvidence) * (some.size() + 1) + explained(name, some);
      if (score > bestScore) {
        best = name;
        bestScore = score;
      }
    }
    return Proposal.text(
        SiteSettings.TIME_ZONE,
        best,
        "This zone explains the offsets of "
            + explained(best, evidence)
            + " of "
            + evidence.size()
            + " dates in the pages. If yours has the same offsets, name it instead.");
  }

  private static long explained(String zone, List<OffsetDateTime> dates) {
    ZoneRules rules = ZoneId.of(zone).getRules();
    return dates.stream()
        .filter(date -> rules.isValidOffset(date.toLocalDateTime(), date.getOffset()))
        .count();
  }
}

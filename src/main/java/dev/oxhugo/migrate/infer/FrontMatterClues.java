package dev.oxhugo.migrate.infer;

import dev.oxhugo.lisp.TimeFormat;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.migrate.trial.Tally;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.text.Strings;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Proposes the settings whose values can be read off the front matter of the pages. */
final class FrontMatterClues {
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"");
  private static final List<String> DATE_FORMATS =
      List.of(
          "%Y-%m-%d",
          "%Y-%m-%dT%T",
          "%Y-%m-%dT%TZ",
          "%Y-%m-%dT%H:%M",
          "%Y-%m-%d %H:%M",
          "%Y-%m-%d %T",
          "%Y-%m-%d %T%z",
          "%Y-%m-%d %T %z",
          "%Y-%m-%d %a",
          "%Y-%m-%d %a %H:%M",
          "%Y/%m/%d");

  private final SettingSearch search;

  FrontMatterClues(SettingSearch search) {
    this.search = search;
  }

  void follow() {
    List<Comparison> otherFormat =
        search.trial().where(post -> post.isPair() && post.old().isYaml() != post.fresh().isYaml());
    search.addBest(
        Stream.of("yaml", "toml")
            .map(name -> Proposal.text(FrontMatterSettings.FORMAT, name, "The pages use it."))
            .toList(),
        otherFormat);
    author();
    shown("creator", FrontMatterSettings.CREATOR, ExportOptions.WITH_CREATOR);
    shown("locale", FrontMatterSettings.LOCALE, FrontMatterSettings.WITH_LOCALE);
    dateFormat();
    logbook();
    search.addBest(
        List.of(
            Proposal.flag(
                FrontMatterSettings.AUTO_SET_LASTMOD,
                true,
                "Pages have a lastmod that their Org text does not give.")),
        search.trial().where(post -> post.changes("lastmod")));
  }

  /** A logbook gives dates only if Org both logs into its drawer and exports it. */
  private void logbook() {
    String evidence = "Dates or notes in the pages come from logbooks.";
    Proposal logging = Proposal.flag(OrgSettings.LOG_INTO_DRAWER, true, evidence);
    search.addBestGroup(
        List.of(
            List.of(logging),
            List.of(logging, Proposal.flag(ExportOptions.WITH_DRAWERS, true, evidence))),
        search.trial().where(post -> post.differs() && post.orgText().contains(":LOGBOOK:")));
  }

  private void author() {
    List<Comparison> affected = search.trial().where(post -> post.changes("author"));
    Tally authors = new Tally();
    affected.forEach(post -> authors.add(authors(post.old())));
    Proposal oneString =
        Proposal.flag(FrontMatterSettings.AUTHOR_AS_STRING, true, "The pages have no list.");
    boolean strings = affected.stream().anyMatch(p -> p.old().field("author").startsWith("\""));
    List<List<Proposal>> rivals = new ArrayList<>();
    for (String name : authors.top(3)) {
      Proposal author =
          Proposal.text(
              FrontMatterSettings.AUTHOR,
              name,
              "The author of " + Strings.counted(authors.count(name), "page") + ".");
      rivals.add(List.of(author));
      if (strings) {
        rivals.add(List.of(author, oneString));
      }
    }
    if (strings) {
      rivals.add(0, List.of(oneString));
    }
    rivals.add(List.of(Proposal.flag(ExportOptions.WITH_AUTHOR, false, "Pages name no author.")));
    search.addBestGroup(rivals, affected);
  }

  private static String authors(WrittenPage page) {
    String field = page.field("author");
    List<String> names =
        STRING.matcher(field).results().map(name -> name.group(1).replace("\\\"", "\"")).toList();
    return names.isEmpty() ? field.replaceAll("^\\[|]$", "") : String.join(", ", names);
  }

  /** An entry that one setting turns on and another fills. */
  private void shown(String key, Setting<String> value, Setting<Boolean> toggle) {
    List<Comparison> affected = search.trial().where(post -> post.changes(key));
    Tally values = new Tally();
    affected.forEach(post -> values.add(post.old().value(key)));
    List<List<Proposal>> rivals = new ArrayList<>();
    for (String text : values.top(2)) {
      String evidence = "The " + key + " of " + Strings.counted(values.count(text), "page") + ".";
      rivals.add(List.of(Proposal.text(value, text, evidence)));
      rivals.add(
          List.of(
              Proposal.text(value, text, evidence),
              Proposal.flag(toggle, true, "The pages have a " + key + " entry.")));
    }
    search.addBestGroup(rivals, affected);
  }

  /** Tries the formats that give dates of the pages' shape. */
  private void dateFormat() {
    List<Comparison> affected = search.trial().where(post -> post.changes("date"));
    Set<String> shapes = new HashSet<>();
    affected.forEach(post -> shapes.add(shape(post.old().value("date"))));
    ZonedDateTime example = Instant.EPOCH.atZone(ZoneOffset.UTC);
    search.addBest(
        DATE_FORMATS.stream()
            .filter(format -> shapes.contains(shape(TimeFormat.format(format, example))))
            .map(f -> Proposal.text(FrontMatterSettings.DATE_FORMAT, f, "Dates have this form."))
            .toList(),
        affected);
  }

  private static String shape(String date) {
    return date.replaceFirst("[-+]\\d\\d:?\\d\\d$", "+").replaceAll("\\d+|\\p{L}{2,}", "0");
  }
}

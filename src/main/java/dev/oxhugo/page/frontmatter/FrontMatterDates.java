package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Options;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.DatePrecedence;
import dev.oxhugo.site.GitHistory;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.date.WrittenDate;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dates of a post, from its logbook, planning line, properties, keywords and file name. */
public final class FrontMatterDates {
  private final Post post;
  private final Options options;
  private final DateWriter writer;
  private final Problems problems;
  private @Nullable Timestamp loggedDate;
  private @Nullable Timestamp loggedChange;

  public FrontMatterDates(Post post, Options options, List<Body.LogEntry> log, Problems problems) {
    this.post = post;
    this.options = options;
    this.problems = problems;
    this.writer = new DateWriter(post, options, problems);
    // A logbook has its newest entry first.
    for (Body.LogEntry entry : log) {
      boolean done =
          entry.state() != null
              && post.file().syntax().todoKeywords().getOrDefault(entry.state(), false);
      if (entry.heading() == null && loggedChange == null && (done || entry.note() != null)) {
        loggedChange = done ? loggedDate : entry.time();
      }
      loggedDate = entry.heading() == null && done ? entry.time() : loggedDate;
    }
  }

  /** The post's date; {@code given} is that of its keyword or property. */
  public @Nullable String date(@Nullable Assignment given) {
    return loggedDate != null
            && loggedDate.start() != null
            && !DatePrecedence.isChosen(given, "DATE")
        ? format("date", loggedDate)
        : writer.format("date", DatePrecedence.date(post, options, given));
  }

  @Nullable String publishDate(Content content) {
    return writer.format(
        "publishDate", DatePrecedence.publishDate(post, content.dates().get("HUGO_PUBLISHDATE")));
  }

  @Nullable String expiryDate(Content content) {
    return writer.format("expiryDate", content.dates().get("HUGO_EXPIRYDATE"));
  }

  /** The last change that the post itself records. */
  @Nullable String lastmod(Content content) {
    Assignment given = content.dates().get("HUGO_LASTMOD");
    return loggedChange != null && !DatePrecedence.isChosen(given, "HUGO_LASTMOD")
        ? format("lastmod", loggedChange)
        : writer.format("lastmod", given);
  }

  /**
   * With {@code lastmod-from = "git"}, the time of the last commit to the post's lines, its
   * footnotes or the files that it includes.
   */
  @Nullable ZonedDateTime lastCommit(Content content) {
    if (options.settings().get(FrontMatterSettings.LASTMOD_FROM)
        != FrontMatterSettings.LastmodSource.GIT) {
      return null;
    }
    post.project().reader().journal().noteUnrepeatable();
    GitHistory history = history(post.file().path());
    List<Span> spans = new ArrayList<>(List.of(post.span()));
    content.footnotes().values().forEach(footnote -> spans.add(footnote.span()));
    List<@Nullable Instant> times = new ArrayList<>();
    for (Span span : spans) {
      Location first = span.locate();
      Location last = span.source().locate(span.end() - 1);
      if (first.file().equals(post.file().path()) && last.file().equals(first.file())) {
        times.add(history.lastChange(first.line(), Math.max(first.line(), last.line())));
      }
    }
    for (Path included : content.dependencies()) {
      if (!included.equals(post.file().path())) {
        times.add(history(included).lastChange(1, Integer.MAX_VALUE));
      }
    }
    Instant latest = null;
    for (Instant time : times) {
      latest = latest == null || (time != null && time.isAfter(latest)) ? time : latest;
    }
    return latest == null ? null : latest.atZone(writer.zone());
  }

  private GitHistory history(Path file) {
    GitHistory history = post.project().history(file);
    // An included file may lie outside any repository, and then simply has no times.
    if (history.doubt() != null && (history.hasFailed() || file.equals(post.file().path()))) {
      Position asked = options.settings().origin(FrontMatterSettings.LASTMOD_FROM).at();
      problems.warning(
          ProblemKind.GIT_HISTORY,
          (asked != null ? asked : post.position()).locate(),
          history.doubt());
    }
    return history;
  }

  /** The time of a change, unless it falls within the suppress period after the post's date. */
  @Nullable String automaticLastmod(ZonedDateTime changed, @Nullable String date) {
    long period = Math.abs(options.settings().get(FrontMatterSettings.SUPPRESS_LASTMOD_PERIOD));
    WrittenDate published = date == null || period == 0 ? null : WrittenDate.read(date);
    boolean due =
        period == 0
            || (published != null
                && changed.toEpochSecond() - published.in(writer.zone()).toEpochSecond() >= period);
    return due ? writer.format("lastmod", changed) : null;
  }

  String format(String key, Timestamp time) {
    return writer.format(
        key, Objects.requireNonNull(time.start()).toDateTime().atZone(writer.zone()));
  }

  @Nullable String format(String key, Assignment date) {
    return writer.format(key, date);
  }
}

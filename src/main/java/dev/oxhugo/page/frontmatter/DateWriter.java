package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Options;
import dev.oxhugo.lisp.TimeFormat;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.TimeZones;
import dev.oxhugo.site.date.HugoDateSyntax;
import dev.oxhugo.site.date.WrittenDate;
import dev.oxhugo.text.Strings;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Writes dates for the front matter, each under a key such as {@code lastmod}. */
final class DateWriter {
  private final Post post;
  private final Options options;
  private final ZoneId zone;
  private final Problems problems;

  DateWriter(Post post, Options options, Problems problems) {
    this.post = post;
    this.options = options;
    this.zone = TimeZones.now(post).getZone();
    this.problems = problems;
  }

  ZoneId zone() {
    return zone;
  }

  /** Null, with a warning, if the date cannot be read. */
  @Nullable String format(String key, @Nullable Assignment given) {
    if (given == null || given.value().isEmpty()) {
      return null;
    }
    if (WrittenDate.isStandard(given.value())) {
      return given.value();
    }
    WrittenDate date = WrittenDate.read(given.value());
    if (date == null) {
      problems.warning(
          ProblemKind.BAD_DATE,
          given.at().locate(),
          "the date `"
              + given.value()
              + (WrittenDate.isAmbiguous(given.value())
                  ? "` is ambiguous, as day and month could be either way round"
                  : "` cannot be read")
              + ", so it was left out; write it as YYYY-MM-DD");
      return null;
    }
    if (!date.unread().isEmpty()) {
      problems.warning(
          ProblemKind.BAD_DATE,
          given.at().locate(),
          "`"
              + date.unread()
              + "` in this date has no certain meaning, so it was ignored; write the date as 2024-03-05 22:30, with an offset such as -05:00 if need be");
    }
    if (date.standard() != null) {
      return date.standard();
    }
    // The date of a mail, as in `Tue, 05 Mar 2024 14:30:00 GMT`, is seldom in the writer's zone.
    return date.offset() == null || given.value().startsWith(",", 3)
        ? format(key, date.in(zone).withZoneSameInstant(zone))
        : text(key, date.in(zone));
  }

  /** Takes a time in the site's zone. */
  String format(String key, ZonedDateTime time) {
    if (Strings.lower(options.settings().get(FrontMatterSettings.DATE_FORMAT)).indexOf('z') >= 0) {
      TimeZones.warnIfUnchosen(post);
    }
    return text(key, time);
  }

  private String text(String key, ZonedDateTime time) {
    String pattern = options.settings().get(FrontMatterSettings.DATE_FORMAT);
    String text = text(time, pattern);
    if (HugoDateSyntax.canParse(text) || !HugoKeys.isDate(key) || isRenamed(key)) {
      return text;
    }
    Position at = options.settings().origin(FrontMatterSettings.DATE_FORMAT).at();
    problems.warning(
        ProblemKind.BAD_DATE,
        (at != null ? at : post.position()).locate(),
        "Hugo cannot read dates of the form `"
            + pattern
            + "`, so the usual form was written; remove it, and choose the form in Hugo's layouts");
    return text(time, FrontMatterSettings.DATE_FORMAT.defaultValue());
  }

  /** Hugo needs a colon in the offset. */
  private static String text(ZonedDateTime time, String pattern) {
    return TimeFormat.format(
        pattern.endsWith("%z") ? pattern.substring(0, pattern.length() - 1) + ":z" : pattern, time);
  }

  private boolean isRenamed(String key) {
    Assignment rules = options.joined("HUGO_FRONT_MATTER_KEY_REPLACE", " ");
    return rules != null && (" " + rules.value()).contains(" " + key + ">");
  }
}

package dev.oxhugo.site;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.date.WrittenDate;
import dev.oxhugo.text.Strings;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Whether {@code hugo} builds a post's page now, and if not, why. */
public enum BuildState {
  BUILT,
  DRAFT,
  FUTURE,
  EXPIRED;

  /** A post whose page cannot be made counts as built, since its own export reports that. */
  public static BuildState of(Post post) {
    try {
      return decide(post, post.path().site().config(), post.project().problems());
    } catch (ProblemException failing) {
      return BUILT;
    }
  }

  private static BuildState decide(Post post, HugoConfig config, Problems problems) {
    Assignment line = post.options().joined("HUGO_CUSTOM_FRONT_MATTER", " ");
    HeaderArguments custom =
        line == null ? HeaderArguments.NONE : HeaderArguments.parse(line.value());
    String draft = customValue(custom, "draft");
    if ((draft != null ? draft.equals("true") || draft.equals("t") : post.isDraft())
        && !config.buildsDrafts(problems)) {
      return DRAFT;
    }
    Assignment scheduled = DatePrecedence.publishDate(post, given(post, "HUGO_PUBLISHDATE"));
    WrittenDate published = date(custom, scheduled, "publishdate", "pubdate", "published");
    if (published == null) {
      published =
          date(custom, DatePrecedence.date(post, post.options(), given(post, "DATE")), "date");
    }
    if (published != null && isAhead(published, post) && !config.buildsFuture(problems)) {
      post.project().reader().journal().noteUnrepeatable();
      return FUTURE;
    }
    WrittenDate expiry =
        date(custom, given(post, "HUGO_EXPIRYDATE"), "expirydate", "unpublishdate");
    if (expiry == null || config.buildsExpired(problems)) {
      return BUILT;
    }
    if (!isAhead(expiry, post)) {
      return EXPIRED;
    }
    post.project().reader().journal().noteUnrepeatable();
    return BUILT;
  }

  private static @Nullable Assignment given(Post post, String keyword) {
    Assignment given = post.options().first(keyword);
    return given != null && given.value().contains("{{{")
        ? post.expand().dates().get(keyword)
        : given;
  }

  /** A custom value replaces the keyword's under the first key; the other keys are its aliases. */
  private static @Nullable WrittenDate date(
      HeaderArguments custom, @Nullable Assignment given, String... keys) {
    String text = customValue(custom, keys[0]);
    text = text != null || given == null ? text : given.value();
    for (int i = 1; text == null && i < keys.length; i++) {
      text = customValue(custom, keys[i]);
    }
    return text == null ? null : WrittenDate.read(text);
  }

  private static @Nullable String customValue(HeaderArguments custom, String key) {
    String value = null;
    for (HeaderArguments.Argument argument : custom.list()) {
      value = argument.key().equalsIgnoreCase(key) ? Strings.unquote(argument.value()) : value;
    }
    return value;
  }

  /** A date that reaches Hugo without an offset is in Hugo's zone, which matters only near now. */
  private static boolean isAhead(WrittenDate date, Post post) {
    Instant now = post.project().environment().now().toInstant();
    ZoneId zone = TimeZones.now(post).getZone();
    if (date.standard() != null
        && Duration.between(now, date.in(zone).toInstant()).abs().toDays() < 2) {
      zone = post.path().site().config().timeZone(post.project().problems());
    }
    return date.in(zone).toInstant().isAfter(now);
  }
}

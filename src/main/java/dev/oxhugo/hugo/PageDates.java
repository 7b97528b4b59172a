package dev.oxhugo.hugo;

import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A page's dates, chosen from its front matter and its name as {@code [frontmatter]} says.
 *
 * @param name that of the file or its bundle, which may start with a date
 */
public record PageDates(PageFacts facts, String name, HugoConfig config, Problems problems) {
  private static final int DAY = "2000-01-01".length();
  private static final String FROM_NAME = ":filename";
  private static final List<String> PUBLISHED = List.of("publishdate", "pubdate", "published");
  private static final List<String> MODIFIED = List.of("lastmod", "modified");
  private static final List<String> EXPIRED = List.of("expirydate", "unpublishdate");

  /** Why Hugo leaves a page out for now, and the key in lower case that says so. */
  public record Delay(PageOutcome.Cause cause, String key) {}

  /** Null if the page is due. The journal hears if the answer will change with the time. */
  public @Nullable Delay delay(Instant now, DiskJournal journal) {
    if (Objects.equals(facts.draft(), true) && !config.buildsDrafts(problems)) {
      return new Delay(PageOutcome.Cause.DRAFT, "draft");
    }
    return delayByDate(now, journal);
  }

  @Nullable Delay delayByDate(Instant now, DiskJournal journal) {
    String published = keyFor("publishdate");
    if (published != null && isAhead(published, now) && !config.buildsFuture(problems)) {
      journal.noteUnrepeatable();
      return new Delay(PageOutcome.Cause.FUTURE, published);
    }
    String expiry = keyFor("expirydate");
    if (expiry == null || config.buildsExpired(problems)) {
      return null;
    }
    if (!isAhead(expiry, now)) {
      return new Delay(PageOutcome.Cause.EXPIRED, expiry);
    }
    journal.noteUnrepeatable();
    return null;
  }

  /** The date that permalinks use. A page without one has the first day of the year 1. */
  LocalDateTime date() {
    String key = keyFor("date");
    PageDate date = key == null ? null : under(key);
    if (key != null && date == null) {
      throw new UnfollowedFeature("dates from `" + key + "` in addresses");
    }
    return date == null ? LocalDateTime.of(1, 1, 1, 0, 0) : date.time();
  }

  /** The slug of the front matter, else the rest of a name that gave a date; "" if neither. */
  String slug() {
    String slug = facts.slug();
    if (slug != null) {
      return trimmed(slug, "-");
    }
    for (String field : List.of("date", "lastmod", "publishdate", "expirydate")) {
      if (config.layers().mayHave(FROM_NAME, problems) && FROM_NAME.equals(keyFor(field))) {
        return trimmed(name.substring(DAY), " -_");
      }
    }
    return "";
  }

  private static String trimmed(String text, String characters) {
    int start = 0;
    int end = text.length();
    while (start < end && characters.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (start < end && characters.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The first source of one of Hugo's dates that has a value. */
  private @Nullable String keyFor(String field) {
    for (String source : sources(field)) {
      if (under(source) != null
          || source.equals(":filemodtime")
          || (source.equals(":git") && config.isOn("enablegitinfo", problems))) {
        return source;
      }
      // Hugo settles the date first, and stores it under its own key.
      if (source.equals("date") && !field.equals("date") && keyFor("date") != null) {
        return keyFor("date");
      }
    }
    return null;
  }

  private List<String> sources(String field) {
    ConfigLayers layers = config.layers();
    List<String> written =
        layers.mayHave("frontmatter", problems)
            ? ConfigLayers.texts(layers.find(problems, "frontmatter", field))
            : List.of();
    List<String> sources = new ArrayList<>();
    for (String source : written.isEmpty() ? List.of(":default") : written) {
      if (source.equals(":default")) {
        for (String usual : usualSources(field)) {
          sources.addAll(spellings(usual));
        }
      } else {
        sources.addAll(spellings(Strings.lower(source)));
      }
    }
    return sources;
  }

  private static List<String> usualSources(String field) {
    return switch (field) {
      case "date" -> List.of("date", "publishdate", "lastmod");
      case "publishdate" -> List.of("publishdate", "date");
      case "lastmod" -> List.of(":git", "lastmod", "date", "publishdate");
      default -> List.of(field);
    };
  }

  private static List<String> spellings(String key) {
    return switch (key) {
      case "publishdate" -> PUBLISHED;
      case "lastmod" -> MODIFIED;
      case "expirydate" -> EXPIRED;
      default -> List.of(key);
    };
  }

  private @Nullable PageDate under(String source) {
    if (source.equals(FROM_NAME)) {
      return name.length() < DAY ? null : PageDate.read(name.substring(0, DAY));
    }
    return facts.dates().get(source);
  }

  /** Hugo's zone matters only near now, and takes a while to load. Git's dates are past. */
  private boolean isAhead(String source, Instant now) {
    PageDate date = under(source);
    if (date == null) {
      return false;
    }
    Instant moment =
        date.time().toInstant(Objects.requireNonNullElse(date.offset(), ZoneOffset.UTC));
    if (date.offset() == null && Duration.between(now, moment).abs().toDays() < 2) {
      moment = date.time().atZone(config.timeZone(problems)).toInstant();
    }
    return moment.isAfter(now);
  }
}

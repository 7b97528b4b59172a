package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Planning;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code [front-matter-from]}. For a key that has a keyword, such as {@code slug}, the
 * value takes that keyword's place, so that links, lists and drafts all see it.
 */
public final class FrontMatterSources {
  private static final List<String> OF_ORG =
      List.of("AUTHOR", "DATE", "DESCRIPTION", "KEYWORDS", "TITLE");
  private static final List<String> OF_HUGO =
      Strings.words(
          "ALIASES AUDIO CATEGORIES DRAFT EXPIRYDATE HEADLESS IMAGES ISCJKLANGUAGE LASTMOD LAYOUT"
              + " LINKTITLE MARKUP OUTPUTS PUBLISHDATE SERIES SLUG TAGS TYPE URL VIDEOS WEIGHT");

  private FrontMatterSources() {}

  /** The values that stand in for keywords, by keyword. Each is named after its source. */
  static Map<String, Assignment> forKeywords(Options options, Entry entry) {
    Map<String, Assignment> values = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> rule : rules(options).entrySet()) {
      String keyword = keywordOf(rule.getKey());
      if (keyword == null || outranks(keyword, rule.getValue(), options, entry)) {
        continue;
      }
      Assignment value = first(rule.getValue(), options, entry);
      if (value != null && !value.equals(options.joined(keyword, " "))) {
        // The author is a setting, which is looked up by the name of its keyword.
        values.put(
            keyword,
            keyword.equals("AUTHOR") ? new Assignment(keyword, value.value(), value.at()) : value);
      }
    }
    return values;
  }

  /** The values of the keys that have no keyword, by key. */
  public static Map<String, Assignment> forOtherKeys(Options options, Entry entry) {
    Map<String, Assignment> values = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> rule : rules(options).entrySet()) {
      Assignment value =
          keywordOf(rule.getKey()) == null ? first(rule.getValue(), options, entry) : null;
      if (value != null && isPublic(value, options.publicPart())) {
        values.put(rule.getKey(), value);
      }
    }
    return values;
  }

  /** Of a private file, only the public subtree counts. A setup file is not private. */
  static boolean isPublic(Assignment value, @Nullable Span publicPart) {
    return publicPart == null
        || (value.at().source() == publicPart.source()
            ? publicPart.contains(value.at().offset())
            : !value.at().locate().file().equals(publicPart.locate().file()));
  }

  private static Map<String, List<String>> rules(Options options) {
    return options.settings().get(FrontMatterSettings.FRONT_MATTER_FROM);
  }

  private static @Nullable String keywordOf(String key) {
    String name = Strings.upper(key);
    if (OF_ORG.contains(name)) {
      return name;
    }
    return OF_HUGO.contains(name) ? "HUGO_" + name : null;
  }

  /** The post's own use of the usual keyword comes first, unless the list gives it a place. */
  private static boolean outranks(
      String keyword, List<String> sources, Options options, Entry entry) {
    for (String source : sources) {
      if (source.equalsIgnoreCase(keyword) || source.equalsIgnoreCase(Options.PREFIX + keyword)) {
        return false;
      }
    }
    return isSet(entry.headline() == null ? options.first(keyword) : options.property(keyword));
  }

  private static @Nullable Assignment first(List<String> sources, Options options, Entry entry) {
    for (String source : sources) {
      String name = Strings.upper(source);
      Assignment value = options.inherits(name) ? entry.inherited(name) : entry.property(name);
      value = isSet(value) ? value : planned(name, entry.headline());
      value = isSet(value) ? value : options.joined(name, " ");
      if (isSet(value)) {
        return value;
      }
    }
    return null;
  }

  private static @Nullable Assignment planned(String name, @Nullable Headline headline) {
    Planning planning = headline == null ? null : headline.heading().planning();
    if (planning == null) {
      return null;
    }
    Timestamp time =
        switch (name) {
          case "CLOSED" -> planning.closed();
          case "DEADLINE" -> planning.deadline();
          case "SCHEDULED" -> planning.scheduled();
          default -> null;
        };
    return time == null || time.start() == null
        ? null
        : new Assignment(name, "[" + time.start().toDateTime() + "]", time.span().start());
  }

  private static boolean isSet(@Nullable Assignment value) {
    return value != null && !value.value().isEmpty();
  }
}

package dev.oxhugo.expand;

import dev.oxhugo.org.text.Strings;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Assignment;
import dev.oxhugo.settings.OrgSettings;
import dev.oxhugo.settings.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a post is told by the file's keywords and by the {@code EXPORT_} properties over them. */
public final class Options {
  static final String PREFIX = "EXPORT_";

  /** The properties that a post takes from the headings above it, without their prefix. */
  private static final Set<String> INHERITED =
      Set.of(
          "AUTHOR",
          "BIBLIOGRAPHY",
          "DATE",
          "HTML_CONTAINER",
          "HTML_CONTAINER_CLASS",
          "HTML_CONTAINER_NESTED",
          "HUGO_ALLOW_SPACES_IN_TAGS",
          "HUGO_AUTO_SET_LASTMOD",
          "HUGO_BASE_CONTENT_FOLDER",
          "HUGO_BASE_DIR",
          "HUGO_BLACKFRIDAY",
          "HUGO_BUNDLE",
          "HUGO_CATEGORIES",
          "HUGO_CODE_FENCE",
          "HUGO_CUSTOM_FRONT_MATTER",
          "HUGO_DATE_FORMAT",
          "HUGO_DELETE_TRAILING_WS",
          "HUGO_DRAFT",
          "HUGO_EXPIRYDATE",
          "HUGO_FRONT_MATTER_FORMAT",
          "HUGO_FRONT_MATTER_KEY_REPLACE",
          "HUGO_GOLDMARK",
          "HUGO_ISCJKLANGUAGE",
          "HUGO_LASTMOD",
          "HUGO_LAYOUT",
          "HUGO_LOCALE",
          "HUGO_MARKUP",
          "HUGO_MENU",
          "HUGO_OUTPUTS",
          "HUGO_PAIRED_SHORTCODES",
          "HUGO_PANDOC_CITATIONS",
          "HUGO_PREFER_HYPHEN_IN_TAGS",
          "HUGO_PRESERVE_FILLING",
          "HUGO_PUBLISHDATE",
          "HUGO_RESOURCES",
          "HUGO_SECTION",
          "HUGO_SECTION_FRAG",
          "HUGO_SERIES",
          "HUGO_SLUG",
          "HUGO_TAGS",
          "HUGO_TYPE",
          "HUGO_WEIGHT",
          "HUGO_WITH_LOCALE",
          "KEYWORDS",
          "LANGUAGE",
          "OPTIONS");

  private final Keywords keywords;
  private final Map<String, Assignment> properties;
  private final Settings settings;

  private Options(Keywords keywords, Map<String, Assignment> properties, Settings settings) {
    this.keywords = keywords;
    this.properties = properties;
    this.settings = settings;
  }

  static Options ofFile(OrgFile file, Keywords keywords, Problems problems) {
    return new Options(
        keywords, Map.of(), file.baseSettings().withKeywords(keywords.all(), problems));
  }

  /** The options of a subtree in the file that these are the options of. */
  public Options forSubtree(Entry entry, Problems problems) {
    Map<String, Assignment> found = new LinkedHashMap<>();
    for (Entry holder = entry; holder != null; holder = holder.parent()) {
      for (NodeProperty property : holder.properties()) {
        add(property.key(), entry, found);
      }
    }
    for (String key : keywords.exportProperties()) {
      add(key, entry, found);
    }
    if (entry.headline() != null
        && "nil".equals(entry.headline().heading().property("EXPORT_HUGO_PANDOC_CITATIONS"))) {
      // The one property for which nil means no, rather than nothing.
      found.put(
          "HUGO_PANDOC_CITATIONS",
          new Assignment("HUGO_PANDOC_CITATIONS", "nil", entry.headline().span().start()));
    }
    HugoKeywords.warnOfUnknown(found.values(), ":EXPORT_", problems);
    return new Options(
        keywords, found, settings.withKeywords(new ArrayList<>(found.values()), problems));
  }

  public Settings settings() {
    return settings;
  }

  public Keywords keywords() {
    return keywords;
  }

  /** The post's properties, named without {@code EXPORT_}. */
  public Collection<Assignment> properties() {
    return properties.values();
  }

  public @Nullable Assignment property(String name) {
    return properties.get(name);
  }

  /** The property, else the first such keyword. */
  public @Nullable Assignment first(String name) {
    Assignment property = properties.get(name);
    return property != null ? property : keywords.first(name);
  }

  /** The property, else all such keywords as one. */
  public @Nullable Assignment joined(String name, String separator) {
    Assignment property = properties.get(name);
    return property != null ? property : keywords.joined(name, separator);
  }

  public @Nullable String value(String name) {
    Assignment assignment = first(name);
    return assignment == null ? null : assignment.value();
  }

  /** Whether each level of headings has two more stars than the last. */
  public boolean hasOddLevelsOnly() {
    String chosen = keywords.lastStartup("odd", "oddeven");
    return chosen.isEmpty() ? settings.get(OrgSettings.ODD_LEVELS_ONLY) : chosen.equals("odd");
  }

  /** Whether headings pass a property, named in upper case, on to those under them. */
  boolean inherits(String key) {
    return (key.startsWith(PREFIX) && INHERITED.contains(key.substring(PREFIX.length())))
        || settings.get(OrgSettings.USE_PROPERTY_INHERITANCE).allows(key);
  }

  private void add(String written, Entry entry, Map<String, Assignment> found) {
    if (!Strings.startsWithIgnoreCase(written, 0, PREFIX)) {
      return;
    }
    String key =
        Strings.upper(written.endsWith("+") ? written.substring(0, written.length() - 1) : written);
    String name = key.substring(PREFIX.length());
    if (!found.containsKey(name)) {
      Assignment value =
          inherits(key) && !name.equals("FILE_NAME") ? entry.inherited(key) : entry.property(key);
      if (value != null) {
        found.put(name, new Assignment(name, value.value(), value.at()));
      }
    }
  }
}

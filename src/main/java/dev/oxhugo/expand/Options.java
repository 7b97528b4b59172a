package dev.oxhugo.expand;

import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a post is told by the file's keywords and by the {@code EXPORT_} properties over them. */
public final class Options {
  static final String PREFIX = "EXPORT_";

  private final Keywords keywords;
  private final Map<String, Assignment> properties;
  private final Settings settings;

  private Options(Keywords keywords, Map<String, Assignment> properties, Settings settings) {
    this.keywords = keywords;
    this.properties = properties;
    this.settings = settings;
  }

  public static Options ofFile(OrgFile file, Keywords keywords, Problems problems) {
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
    HugoKeywordCheck.warnOfUnknown(found.values(), ":EXPORT_", problems);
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
  public boolean inherits(String key) {
    return (key.startsWith(PREFIX) && SettingCatalog.isInherited(key.substring(PREFIX.length())))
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

package dev.oxhugo.expand;

import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a post is told by the file's keywords and by the {@code EXPORT_} properties over them. */
public final class Options {
  static final String PREFIX = "EXPORT_";

  /** The keywords that tell of a file's own content, rather than of how to export it. */
  private static final Set<String> DESCRIBING =
      Set.of(
          "TITLE",
          "SUBTITLE",
          "DESCRIPTION",
          "KEYWORDS",
          "HUGO_ALIASES",
          "HUGO_AUDIO",
          "HUGO_CATEGORIES",
          "HUGO_CUSTOM_FRONT_MATTER",
          "HUGO_IMAGES",
          "HUGO_LINKTITLE",
          "HUGO_MENU",
          "HUGO_MENU_OVERRIDE",
          "HUGO_RESOURCES",
          "HUGO_SERIES",
          "HUGO_SLUG",
          "HUGO_TAGS",
          "HUGO_URL",
          "HUGO_VIDEOS");

  private final Keywords keywords;
  private final Map<String, Assignment> properties;
  private final Settings settings;

  /** In a private file, the subtree that is public. */
  private final @Nullable Span publicPart;

  private Options(
      Keywords keywords,
      Map<String, Assignment> properties,
      Settings settings,
      @Nullable Span publicPart) {
    this.publicPart = publicPart;
    this.keywords = keywords;
    this.properties = properties;
    this.settings = settings;
  }

  public static Options ofFile(OrgFile file, Keywords keywords, Problems problems) {
    return new Options(
            keywords,
            Map.of(),
            file.baseSettings().withKeywords(keywords.settings(), problems),
            null)
        .withChosen(file.top(), problems);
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
            keywords, found, settings.withKeywords(new ArrayList<>(found.values()), problems), null)
        .withChosen(entry, problems);
  }

  /** With what {@code [front-matter-from]} puts in the place of keywords. */
  private Options withChosen(Entry entry, Problems problems) {
    if (settings.get(FrontMatterSettings.FRONT_MATTER_FROM).isEmpty()) {
      return this;
    }
    Map<String, Assignment> chosen = FrontMatterSources.forKeywords(this, entry);
    Map<String, Assignment> all = new LinkedHashMap<>(properties);
    all.putAll(chosen);
    Assignment author = chosen.get("AUTHOR");
    return new Options(
        keywords,
        all,
        author == null ? settings : settings.withKeywords(List.of(author), problems),
        null);
  }

  /**
   * These options without what the rest of a private file says about itself; null hides nothing.
   */
  public Options limitedTo(@Nullable Span subtree) {
    if (subtree == null) {
      return this;
    }
    Map<String, Assignment> shown = new LinkedHashMap<>(properties);
    for (String name : DESCRIBING) {
      Assignment value = shown.get(name);
      // Under another name, it was chosen by [front-matter-from].
      if (value != null
          && !value.name().equals(name)
          && !FrontMatterSources.isPublic(value, subtree)) {
        shown.remove(name);
      }
    }
    return new Options(keywords, shown, settings, subtree);
  }

  /** These options in another language; null changes nothing. */
  public Options withLanguage(@Nullable Assignment language) {
    if (language == null) {
      return this;
    }
    Map<String, Assignment> all = new LinkedHashMap<>(properties);
    all.put(language.name(), language);
    return new Options(
        keywords, all, settings.withKeywords(List.of(language), new Problems()), publicPart);
  }

  /** What {@link #limitedTo} was given. */
  public @Nullable Span publicPart() {
    return publicPart;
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
    return property != null ? property : keywordsFor(name).first(name);
  }

  /** The property, else all such keywords as one. */
  public @Nullable Assignment joined(String name, String separator) {
    Assignment property = properties.get(name);
    return property != null ? property : keywordsFor(name).joined(name, separator);
  }

  /** The keywords in which to look a name up: all, but for those that {@link #limitedTo} hides. */
  public Keywords keywordsFor(String name) {
    if (publicPart == null || keywords.first(name) == null || !DESCRIBING.contains(name)) {
      return keywords;
    }
    List<Assignment> shown = new ArrayList<>();
    for (Assignment line : keywords.all(name)) {
      if (FrontMatterSources.isPublic(line, publicPart)) {
        shown.add(line);
      }
    }
    return new Keywords(shown);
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

  /** Where a keyword is first set, for a message about its value. */
  public Location whereSet(String keyword, Position ifUnset) {
    Assignment assignment = first(keyword);
    return (assignment != null ? assignment.at() : ifUnset).locate();
  }
}

package dev.oxhugo.settings.catalog;

import dev.oxhugo.report.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds a setting by any of its names. */
public final class SettingCatalog {
  // The two keywords that can give any setting a value.
  public static final String BIND = "BIND";
  public static final String OPTIONS = "OPTIONS";

  public static final List<Setting<?>> ALL = all();

  private static final Map<String, Setting<?>> BY_KEY = new HashMap<>(256);
  private static final Map<String, Setting<?>> BY_VARIABLE = new HashMap<>(256);
  private static final Map<String, Setting<?>> BY_KEYWORD = new HashMap<>(64);
  private static final Map<String, Setting<?>> BY_OPTION = new HashMap<>(64);

  static {
    for (Setting<?> setting : ALL) {
      BY_KEY.put(setting.key(), setting);
      BY_VARIABLE.put(setting.variable(), setting);
      BY_KEYWORD.put(setting.keyword(), setting);
      BY_OPTION.put(setting.option().toLowerCase(Locale.ROOT), setting);
    }
    BY_VARIABLE.remove("");
    BY_KEYWORD.remove("");
    BY_OPTION.remove("");
  }

  private static final Set<String> KEYWORDS = allKeywords();

  private SettingCatalog() {}

  private static List<Setting<?>> all() {
    List<Setting<?>> all = new ArrayList<>(SiteSettings.ALL);
    all.addAll(FrontMatterSettings.ALL);
    all.addAll(MarkdownSettings.ALL);
    all.addAll(ThemeSettings.ALL);
    all.addAll(ExportOptions.ALL);
    all.addAll(OrgSettings.ALL);
    all.addAll(CitationSettings.ALL);
    all.addAll(NoteSettings.ALL);
    all.addAll(RunSettings.ALL);
    all.addAll(MigrationSettings.ALL);
    return List.copyOf(all);
  }

  /** By its key, or by its Emacs variable with any of the prefixes that one might cut off. */
  public static @Nullable Setting<?> byKey(String key) {
    Setting<?> setting = BY_KEY.get(key);
    if (setting != null) {
      return setting;
    }
    String[] prefixes = {
      "", "org-hugo-", "org-hugo-export-", "org-export-", "org-blackfriday-", "org-", "org-html-"
    };
    for (String prefix : prefixes) {
      setting = BY_VARIABLE.get(prefix + key);
      if (setting != null) {
        return setting;
      }
    }
    return BY_KEY.get("with-" + key);
  }

  public static @Nullable Setting<?> byVariable(String variable) {
    return BY_VARIABLE.get(variable);
  }

  public static @Nullable Setting<?> byKeyword(String keyword) {
    return BY_KEYWORD.get(keyword);
  }

  public static @Nullable Setting<?> byOption(String option) {
    return BY_OPTION.get(option.toLowerCase(Locale.ROOT));
  }

  public static Set<String> keywords() {
    return KEYWORDS;
  }

  private static Set<String> allKeywords() {
    Set<String> keywords = new TreeSet<>(BY_KEYWORD.keySet());
    keywords.add(BIND);
    keywords.add(OPTIONS);
    return Collections.unmodifiableSet(keywords);
  }

  public static String unknownKey(String key) {
    String nearest = Suggestions.nearest(key, new TreeSet<>(BY_KEY.keySet()));
    return "unknown setting `"
        + key
        + "`; "
        + (nearest != null ? "did you mean `" + nearest + "`?" : "`oxhugo config` lists them all");
  }

  /** Whether posts inherit the {@code EXPORT_} property of a keyword from the headings above. */
  public static boolean isInherited(String keyword) {
    Setting<?> setting = byKeyword(keyword);
    PostKeyword ofPost = PostKeyword.named(keyword);
    return setting != null ? setting.isInherited() : ofPost != null && ofPost.isInherited();
  }
}

package dev.oxhugo.settings;

import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.settings.layer.Binding;
import dev.oxhugo.settings.layer.KeywordLayer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The value of every setting for one folder, file or post. Immutable. */
public final class Settings {
  private final IdentityHashMap<Setting<?>, Effective<?>> bindings;
  private final Path folder;

  /** The exclude tags of oxhugo.toml, which other layers can add to but not take away. */
  private final List<String> siteExcludeTags;

  /** One effective setting, with its value printed as TOML. */
  public record Description(String key, String value, Origin origin) {}

  /** A value after merging, with the strongest layer that had a say in it. */
  private record Effective<T>(T value, Origin origin) {}

  private Settings(
      IdentityHashMap<Setting<?>, Effective<?>> bindings,
      Path folder,
      List<String> siteExcludeTags) {
    this.bindings = bindings;
    this.siteExcludeTags = siteExcludeTags;
    this.folder = folder;
  }

  /** The defaults, for an Org file in the given folder. */
  public static Settings defaults(Path folder) {
    return new Settings(new IdentityHashMap<>(), folder.toAbsolutePath().normalize(), List.of());
  }

  /** The names of the keywords that {@link #withKeywords} reads, in upper case. */
  public static Set<String> keywords() {
    return SettingCatalog.keywords();
  }

  /** The value. Paths are absolute and normalized. */
  public <T> T get(Setting<T> setting) {
    Effective<T> binding = find(bindings, setting);
    return binding == null ? setting.defaultValue() : binding.value();
  }

  public Origin origin(Setting<?> setting) {
    Effective<?> binding = bindings.get(setting);
    return binding == null ? Origin.DEFAULT : binding.origin();
  }

  /** Whether any layer sets it, even to its default. */
  public boolean isSet(Setting<?> setting) {
    return bindings.containsKey(setting);
  }

  /** Whether the command line sets it, so that nothing in an Org file may override it. */
  public boolean isForced(Setting<?> setting) {
    return origin(setting).layer() == Origin.Layer.COMMAND_LINE;
  }

  /**
   * These settings under a file's keywords, or under a post's properties. {@code BIND}, {@code
   * OPTIONS} and the keywords of settings count; other names are ignored. Repeats within one call
   * follow Org's rules, and a later call replaces what an earlier one set. A value that cannot be
   * used gives a warning and is ignored.
   */
  public Settings withKeywords(List<Assignment> assignments, Problems problems) {
    boolean bindAllowed = get(OrgSettings.ALLOW_BIND_KEYWORDS);
    KeywordLayer.Bindings read = new KeywordLayer(folder, problems).read(assignments, bindAllowed);
    return with(Origin.Layer.BIND, read.bound()).with(Origin.Layer.KEYWORD, read.direct());
  }

  /** Every setting, in the order of the reference page. */
  public List<Description> describe() {
    List<Description> all = new ArrayList<>();
    for (Setting<?> setting : SettingCatalog.ALL) {
      all.add(new Description(setting.key(), print(setting), origin(setting)));
    }
    return all;
  }

  private <T> String print(Setting<T> setting) {
    return setting.print(get(setting));
  }

  Settings with(Origin.Layer layer, List<Binding<?>> added) {
    if (added.isEmpty()) {
      return this;
    }
    IdentityHashMap<Setting<?>, Effective<?>> merged = new IdentityHashMap<>(bindings);
    List<String> kept = siteExcludeTags;
    for (Binding<?> binding : added) {
      bind(merged, binding, layer);
      Effective<List<String>> own =
          binding.setting().equals(ExportOptions.EXCLUDE_TAGS)
              ? find(merged, ExportOptions.EXCLUDE_TAGS)
              : null;
      if (own != null) {
        Set<String> union = new LinkedHashSet<>(kept);
        union.addAll(own.value());
        List<String> tags = List.copyOf(union);
        merged.put(ExportOptions.EXCLUDE_TAGS, new Effective<>(tags, own.origin()));
        kept = layer == Origin.Layer.CONFIG_FILE ? tags : kept;
      }
    }
    return new Settings(merged, folder, kept);
  }

  private static <T> void bind(
      IdentityHashMap<Setting<?>, Effective<?>> merged, Binding<T> added, Origin.Layer layer) {
    Setting<T> setting = added.setting();
    Effective<T> present = find(merged, setting);
    Effective<T> weaker =
        present != null ? present : new Effective<>(setting.defaultValue(), Origin.DEFAULT);
    Effective<T> stronger = new Effective<>(added.value(), new Origin(layer, added.at()));
    if (weaker.origin().layer().compareTo(layer) > 0) {
      Effective<T> outranked = stronger;
      stronger = weaker;
      weaker = outranked;
    }
    merged.put(
        setting,
        new Effective<>(setting.type().merge(weaker.value(), stronger.value()), stronger.origin()));
  }

  @SuppressWarnings("unchecked") // A binding is only ever stored under its own setting.
  private static <T> @Nullable Effective<T> find(
      IdentityHashMap<Setting<?>, Effective<?>> bindings, Setting<T> setting) {
    return (Effective<T>) bindings.get(setting);
  }
}

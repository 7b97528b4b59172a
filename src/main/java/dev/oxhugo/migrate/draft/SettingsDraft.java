package dev.oxhugo.migrate.draft;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.TomlPrinter;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import dev.oxhugo.text.Quoting;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An oxhugo.toml: the writer's own text, which is never changed, and additions. Immutable. */
public final class SettingsDraft {
  private static final int WIDTH = 100;
  private static final Pattern TABLE_HEADER = Pattern.compile("(?m)^[ \\t]*\\[");

  private final String ownText;
  private final Map<Setting<?>, ConfigValue> ownValues;
  private final Map<String, Proposal> added;

  private SettingsDraft(
      String ownText, Map<Setting<?>, ConfigValue> ownValues, Map<String, Proposal> added) {
    this.ownText = ownText;
    this.ownValues = ownValues;
    this.added = added;
  }

  /** Starts from an existing file, which must be valid and may be empty. */
  public static SettingsDraft of(FileSource existing) {
    Map<Setting<?>, ConfigValue> values = new HashMap<>();
    ConfigValue.Table table = ConfigFileLayer.parse(existing, new Problems());
    if (table != null) {
      table.entries().forEach((key, entry) -> values.put(SettingCatalog.byKey(key), entry.value()));
    }
    return new SettingsDraft(existing.text(), values, Map.of());
  }

  /** Whether the writer's own text sets it. */
  public boolean isFixed(Setting<?> setting) {
    return ownValues.containsKey(setting);
  }

  public boolean sets(Setting<?> setting) {
    return isFixed(setting) || added.containsKey(setting.key());
  }

  /** Whether a proposal would change the draft and leave the writer's values alone. */
  public boolean accepts(Proposal proposal) {
    Proposal earlier = added.get(proposal.name());
    if (earlier != null && earlier.assignment().equals(proposal.assignment())) {
      return false;
    }
    ConfigValue own = ownValues.get(proposal.setting());
    return own == null
        || (!proposal.entry().isEmpty()
            && own instanceof ConfigValue.Table table
            && !table.entries().containsKey(proposal.entry())
            && headerOf(proposal.setting(), ownText).find());
  }

  /** The draft with those of some proposals that it accepts. They replace earlier ones. */
  public SettingsDraft with(List<Proposal> proposals) {
    Map<String, Proposal> all = new LinkedHashMap<>(added);
    for (Proposal proposal : proposals) {
      if (accepts(proposal) || proposes(proposal)) {
        all.put(proposal.name(), proposal);
      }
    }
    return new SettingsDraft(ownText, ownValues, all);
  }

  /** Whether it has an addition under the proposal's name, of any value. */
  public boolean proposes(Proposal proposal) {
    return added.containsKey(proposal.name());
  }

  /** Whether the file will have the proposal's very value. */
  public boolean holds(Proposal proposal) {
    Proposal own = added.get(proposal.name());
    ConfigValue value = own != null ? own.value() : ownValues.get(proposal.setting());
    if (own == null && value instanceof ConfigValue.Table table) {
      ConfigValue.Entry entry = table.entries().get(proposal.entry());
      value = entry == null ? null : entry.value();
    }
    if (value instanceof ConfigValue.Sequence all
        && proposal.value() instanceof ConfigValue.Sequence wanted) {
      return all.items().containsAll(wanted.items());
    }
    return value != null && TomlPrinter.print(value).equals(TomlPrinter.print(proposal.value()));
  }

  public SettingsDraft without(Proposal proposal) {
    Map<String, Proposal> rest = new LinkedHashMap<>(added);
    rest.remove(proposal.name());
    return new SettingsDraft(ownText, ownValues, rest);
  }

  /** A proposal for a list setting that keeps the items and the evidence proposed so far. */
  public Proposal extending(Setting<?> setting, Collection<String> items, String evidence) {
    Proposal earlier = added.get(setting.key());
    if (earlier == null || !(earlier.value() instanceof ConfigValue.Sequence list)) {
      return Proposal.texts(setting, items, evidence);
    }
    Set<ConfigValue> all = new LinkedHashSet<>(list.items());
    all.addAll(ConfigValue.texts(List.copyOf(items)).items());
    Proposal longer =
        Proposal.of(setting, new ConfigValue.Sequence(List.copyOf(all)), earlier.evidence());
    return earlier.evidence().contains(evidence) ? longer : longer.noting(evidence);
  }

  /** The additions, in the order of the settings' reference. */
  public List<Proposal> additions() {
    return added.values().stream()
        .sorted(Comparator.comparing(proposal -> SettingCatalog.ALL.indexOf(proposal.setting())))
        .toList();
  }

  /** The whole file, with line feeds. */
  public String text() {
    List<String> plain = new ArrayList<>();
    Map<Setting<?>, String> tables = new LinkedHashMap<>();
    for (Proposal proposal : additions()) {
      if (proposal.entry().isEmpty()) {
        plain.add(commented(proposal.setting().key(), proposal));
      } else {
        tables.merge(proposal.setting(), commented(proposal.entry(), proposal), String::concat);
      }
    }
    // Below a table's header, a key would belong to that table.
    String keys = String.join("\n", plain);
    String text = TABLE_HEADER.matcher(ownText).find() ? join(keys, ownText) : join(ownText, keys);
    for (Map.Entry<Setting<?>, String> table : tables.entrySet()) {
      Matcher header = headerOf(table.getKey(), text);
      text =
          isFixed(table.getKey()) && header.find()
              ? text.substring(0, header.end())
                  + "\n"
                  + table.getValue().stripTrailing()
                  + text.substring(header.end())
              : join(text, "[" + table.getKey().key() + "]\n" + table.getValue());
    }
    return text;
  }

  private static Matcher headerOf(Setting<?> table, String text) {
    return Pattern.compile("(?m)^[ \\t]*\\[ *" + table.key() + " *].*").matcher(text);
  }

  private static String join(String above, String below) {
    String gap = above.endsWith("\n") ? "\n" : "\n\n";
    return above.isEmpty() || below.isEmpty() ? above + below : above + gap + below;
  }

  private static String commented(String key, Proposal proposal) {
    StringBuilder out = new StringBuilder("#");
    int lineStart = 0;
    for (String word : Strings.words(proposal.evidence().replaceAll("\\p{Cntrl}", " "))) {
      if (out.length() - lineStart + 1 + word.length() > WIDTH) {
        lineStart = out.append('\n').length();
        out.append('#');
      }
      out.append(' ').append(word);
    }
    String value = TomlPrinter.print(proposal.value());
    if (key.length() + value.length() > WIDTH
        && proposal.value() instanceof ConfigValue.Sequence list) {
      value =
          list.items().stream()
              .map(item -> "  " + TomlPrinter.print(item) + ",\n")
              .collect(Collectors.joining("", "[\n", "]"));
    }
    return out + "\n" + Quoting.key(key) + " = " + value + "\n";
  }
}

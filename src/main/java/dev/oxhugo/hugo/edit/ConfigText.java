package dev.oxhugo.hugo.edit;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.TomlPrinter;
import dev.oxhugo.settings.format.YamlConfig;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import dev.oxhugo.text.Strings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file of a Hugo configuration in which a value belongs, and its text. */
public record ConfigText(Path file, String text) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** The file that has most of the value's keys already, else the main one. */
  public static ConfigText placeFor(
      HugoValue value, Path site, HugoConfig config, InputReader reader) {
    ConfigText best = null;
    int mostKeys = -1;
    for (Path file : config.files()) {
      String name = Strings.lower(FileNames.withoutExtension(FileNames.name(file)));
      if (!List.of("hugo", "config", value.keys().get(0)).contains(name)) {
        continue;
      }
      ConfigText place = read(file, reader);
      HugoValue within = place.within(value);
      int keys = place.spelled(within).size() + value.keys().size() - within.keys().size();
      // What is set for production alone would be missing from the preview.
      boolean production = String.valueOf(file.getParent()).endsWith("production");
      if (keys > mostKeys && (!production || best == null || keys == value.keys().size())) {
        best = place;
        mostKeys = keys;
      }
    }
    return best != null ? best : new ConfigText(site.resolve("hugo.toml"), "");
  }

  /** The warning for a site that lacks {@link HugoValue#UNSAFE}, which belongs in this file. */
  public Problem htmlDropped() {
    return Problem.warning(
        ProblemKind.HTML_DROPPED,
        Location.startOf(file),
        "Hugo leaves out the HTML of captions, underlines and special blocks; set "
            + advice(HugoValue.UNSAFE));
  }

  /** How to write the value in this file, as in "set ...". */
  public String advice(HugoValue value) {
    List<String> keys = within(value).keys();
    String last = keys.get(keys.size() - 1);
    List<String> above = keys.subList(0, keys.size() - 1);
    String quote = is("json") ? "\"" : "";
    String entry = "`" + quote + last + quote + (is("toml") ? " = " : ": ") + value.written() + "`";
    if (above.isEmpty()) {
      return entry;
    } else if (is("toml")) {
      return entry + " under [" + String.join(".", above) + "]";
    }
    return entry + " under " + quote + String.join(quote + " > " + quote, above) + quote;
  }

  /**
   * The text with the value added; null if there is no safe way. Text is only ever inserted, and
   * the result is read again to see that all else means what it did.
   */
  public @Nullable String with(HugoValue value) {
    String mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    String plain = text.substring(mark.length());
    ConfigValue before = parse(plain);
    if (before == null || text.indexOf('\uFFFD') >= 0) {
      return null;
    }
    HugoValue within = within(value);
    List<String> keys = spelled(within);
    int known = keys.size();
    keys.addAll(within.keys().subList(known, within.keys().size()));
    HugoValue wanted = new HugoValue(keys, value.value());
    for (Insertion insertion :
        is("toml")
            ? TomlInsertions.of(plain, wanted, known)
            : YamlInsertions.of(plain, wanted, is("json"))) {
      String changed = insertion.into(plain);
      ConfigValue after = parse(changed);
      if (after != null && holds(after, before) && holds(after, asTree(wanted))) {
        return mark + changed;
      }
    }
    return null;
  }

  private static ConfigText read(Path file, InputReader reader) {
    try {
      byte[] bytes = reader.readBytes(file, Location.startOf(file));
      return new ConfigText(file, new String(bytes, StandardCharsets.UTF_8));
    } catch (ProblemException unreadable) {
      return new ConfigText(file, "\uFFFD");
    }
  }

  /** The name of markup.toml stands for its first key, unless the file repeats that. */
  private HugoValue within(HugoValue value) {
    boolean named = Strings.lower(FileNames.name(file)).startsWith(value.keys().get(0) + ".");
    return named && spelled(value).isEmpty() ? value.below(1) : value;
  }

  /** Those of the keys that the file has, as it spells them. Hugo ignores their case. */
  private List<String> spelled(HugoValue value) {
    List<String> spelled = new ArrayList<>();
    ConfigValue at = parse(text.replace(BYTE_ORDER_MARK, ""));
    for (String key : value.keys()) {
      Map<String, ConfigValue.Entry> entries =
          at instanceof ConfigValue.Table table ? table.entries() : Map.of();
      at = null;
      for (Map.Entry<String, ConfigValue.Entry> entry : entries.entrySet()) {
        if (at == null && entry.getKey().equalsIgnoreCase(key)) {
          spelled.add(entry.getKey());
          at = entry.getValue().value();
        }
      }
    }
    return spelled;
  }

  private boolean is(String extension) {
    return FileNames.extension(FileNames.name(file)).equalsIgnoreCase(extension);
  }

  private @Nullable ConfigValue parse(String content) {
    FileSource source = new FileSource(file, content);
    Problems problems = new Problems();
    ConfigValue value =
        is("toml")
            ? ConfigFileLayer.parse(source, problems)
            : YamlConfig.read(source, is("json"), problems);
    if (!problems.toList().isEmpty()) {
      return null;
    }
    return value != null ? value : new ConfigValue.Table();
  }

  private static ConfigValue asTree(HugoValue value) {
    if (value.keys().isEmpty()) {
      return value.value();
    }
    ConfigValue.Table table = new ConfigValue.Table();
    table.put(value.keys().get(0), asTree(value.below(1)));
    return table;
  }

  private static boolean holds(ConfigValue whole, ConfigValue part) {
    if (whole instanceof ConfigValue.Table all && part instanceof ConfigValue.Table some) {
      for (Map.Entry<String, ConfigValue.Entry> entry : some.entries().entrySet()) {
        ConfigValue.Entry same = all.entries().get(entry.getKey());
        if (same == null || !holds(same.value(), entry.getValue().value())) {
          return false;
        }
      }
      return true;
    }
    // A YAML key with nothing under it may gain entries.
    return whole instanceof ConfigValue.Table
        ? part.equals(new ConfigValue.Text(""))
        : TomlPrinter.print(whole).equals(TomlPrinter.print(part));
  }
}

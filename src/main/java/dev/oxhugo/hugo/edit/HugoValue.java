package dev.oxhugo.hugo.edit;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.TomlPrinter;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that oxhugo needs in Hugo's configuration: a truth value, or lists of texts. */
public record HugoValue(List<String> keys, ConfigValue value) {
  public static final HugoValue UNSAFE = on("markup.goldmark.renderer.unsafe");

  public static HugoValue on(String dottedKey) {
    return new HugoValue(Strings.split(dottedKey, '.'), new ConfigValue.Flag(true));
  }

  /** What the site has in its place. */
  public @Nullable ConfigValue in(HugoConfig config) {
    return config.value(
        new Problems(), Strings.split(Strings.lower(dottedKey()), '.').toArray(new String[0]));
  }

  public String dottedKey() {
    return String.join(".", keys);
  }

  /** Such values are written alike in TOML, YAML and JSON. */
  public String written() {
    return TomlPrinter.print(value);
  }

  /** The same below its first keys. */
  HugoValue below(int depth) {
    return new HugoValue(keys.subList(depth, keys.size()), value);
  }
}

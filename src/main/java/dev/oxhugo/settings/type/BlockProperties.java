package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a type of special block is exported.
 *
 * @param raw whether its contents are written as they are, not as Org
 * @param trimPre whether the white space before it is removed
 * @param trimPost whether the white space after it is removed
 */
public record BlockProperties(boolean raw, boolean trimPre, boolean trimPost) {
  /** The properties of a type that has no entry. */
  public static final BlockProperties NONE = new BlockProperties(false, false, false);

  /** Block types with their properties. Layers add up. */
  public static final class TableType extends ValueType<Map<String, BlockProperties>> {
    private static final List<String> NAMES = List.of("raw", "trim-pre", "trim-post");

    @Override
    public String description() {
      return "a table of block types, each with raw, trim-pre and trim-post";
    }

    @Override
    public Map<String, BlockProperties> fromConfig(ConfigValue value, Path folder) throws BadValue {
      Map<String, BlockProperties> types = new LinkedHashMap<>();
      for (Map.Entry<String, ConfigValue.Entry> type : entries(value).entrySet()) {
        boolean[] flags = new boolean[NAMES.size()];
        for (Map.Entry<String, ConfigValue.Entry> entry :
            entries(type.getValue().value()).entrySet()) {
          int index = NAMES.indexOf(entry.getKey());
          if (index < 0 || !(entry.getValue().value() instanceof ConfigValue.Flag flag)) {
            throw new BadValue(
                "a block type takes raw, trim-pre and trim-post, each true or false",
                entry.getValue().offset());
          }
          flags[index] = flag.value();
        }
        types.put(type.getKey(), new BlockProperties(flags[0], flags[1], flags[2]));
      }
      return Collections.unmodifiableMap(types);
    }

    @Override
    public Map<String, BlockProperties> fromLisp(Sexp value, Path folder) throws BadValue {
      ConfigValue.Table types = new ConfigValue.Table();
      for (Sexp type : elements(value)) {
        ConfigValue.Table flags = new ConfigValue.Table();
        List<Sexp> items = elements(type.cdr());
        for (int at = 0; at + 1 < items.size(); at += 2) {
          String name = items.get(at).princ().replace(":", "");
          flags.put(name, new ConfigValue.Flag(!items.get(at + 1).isNil()));
        }
        types.entries().putIfAbsent(type.car().princ(), new ConfigValue.Entry(flags, 0));
      }
      return fromConfig(types, folder);
    }

    @Override
    public Map<String, BlockProperties> merge(
        Map<String, BlockProperties> earlier, Map<String, BlockProperties> later) {
      return union(earlier, later);
    }

    @Override
    public ConfigValue toConfig(Map<String, BlockProperties> value) {
      ConfigValue.Table types = new ConfigValue.Table();
      for (Map.Entry<String, BlockProperties> type : new TreeMap<>(value).entrySet()) {
        BlockProperties properties = type.getValue();
        boolean[] flags = {properties.raw(), properties.trimPre(), properties.trimPost()};
        ConfigValue.Table table = new ConfigValue.Table();
        for (int index = 0; index < flags.length; index++) {
          if (flags[index]) {
            table.put(NAMES.get(index), new ConfigValue.Flag(true));
          }
        }
        types.put(type.getKey(), table);
      }
      return types;
    }
  }
}

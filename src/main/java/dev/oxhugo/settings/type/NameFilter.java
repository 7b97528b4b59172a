package dev.oxhugo.settings.type;

import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A choice of drawers or properties by name.
 *
 * @param excluding whether all but the names are chosen, rather than only they
 */
public record NameFilter(boolean excluding, List<String> names) {
  public static final NameFilter NONE = new NameFilter(false, List.of());

  /** Whether the name is chosen, letter case aside. */
  public boolean allows(String name) {
    for (String listed : names) {
      if (listed.equalsIgnoreCase(name)) {
        return !excluding;
      }
    }
    return excluding;
  }

  public boolean allowsNothing() {
    return !excluding && names.isEmpty();
  }

  public static final class Type extends ValueType<NameFilter> {
    private static final String NOT = "not";

    @Override
    public String description() {
      return "true, false, an array of names or { not = [names] }";
    }

    @Override
    public NameFilter fromConfig(ConfigValue value, Path folder) throws BadValue {
      if (value instanceof ConfigValue.Flag flag) {
        return new NameFilter(flag.value(), List.of());
      }
      if (value instanceof ConfigValue.Table table) {
        ConfigValue.Entry excluded = table.entries().get(NOT);
        if (excluded == null || table.entries().size() > 1) {
          throw new BadValue();
        }
        return new NameFilter(true, texts(excluded.value()));
      }
      return new NameFilter(false, CollectionTypes.WORDS.fromConfig(value, folder));
    }

    @Override
    public NameFilter fromLisp(Sexp value, Path folder) throws BadValue {
      if (value instanceof Sexp.Symbol) {
        return new NameFilter(!value.isNil(), List.of());
      }
      boolean excluding = value.car().isSymbol(NOT);
      List<String> names = new ArrayList<>();
      for (Sexp name : elements(excluding ? value.cdr() : value)) {
        names.add(name.princ());
      }
      return new NameFilter(excluding, List.copyOf(names));
    }

    @Override
    public ConfigValue toConfig(NameFilter value) {
      if (value.names().isEmpty()) {
        return new ConfigValue.Flag(value.excluding());
      }
      if (!value.excluding()) {
        return ConfigValue.texts(value.names());
      }
      ConfigValue.Table table = new ConfigValue.Table();
      table.put(NOT, ConfigValue.texts(value.names()));
      return table;
    }
  }
}

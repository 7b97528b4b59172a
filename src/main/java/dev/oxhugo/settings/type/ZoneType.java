package dev.oxhugo.settings.type;

import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/** A time zone by its name or as a fixed offset, or none. */
public final class ZoneType extends ValueType<Optional<ZoneId>> {
  @Override
  public String description() {
    return "a zone such as \"Europe/Berlin\", or an offset such as \"+08:00\"";
  }

  @Override
  public Optional<ZoneId> fromConfig(ConfigValue value, Path folder) throws BadValue {
    String name = value.isFlag(false) ? "" : text(value);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    try {
      // ZoneId.of would load the zone database for UTC too.
      return Optional.of(name.equals("UTC") ? ZoneOffset.UTC : ZoneId.of(name));
    } catch (DateTimeException unknown) {
      throw new BadValue();
    }
  }

  @Override
  public ConfigValue toConfig(Optional<ZoneId> value) {
    if (value.isEmpty()) {
      return new ConfigValue.Flag(false);
    }
    return new ConfigValue.Text(value.get().equals(ZoneOffset.UTC) ? "UTC" : value.get().getId());
  }
}

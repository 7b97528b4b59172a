package dev.oxhugo.settings.format;

import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import org.jspecify.annotations.Nullable;

/** Reads YAML and JSON. */
public final class YamlConfig {
  private YamlConfig() {}

  /**
   * The first document; null if there is none, or after reporting why it cannot be read. A repeated
   * key gives a warning.
   */
  public static @Nullable ConfigValue read(Source source, boolean json, Problems problems) {
    ConfigValue plain = json ? null : PlainYaml.read(source.text());
    return plain != null ? plain : FullYaml.read(source, json, problems);
  }
}

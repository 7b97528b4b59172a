package dev.oxhugo.hugo;

import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.YamlConfig;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One file of a Hugo configuration, read and parsed no sooner than needed. */
final class HugoConfigFile {
  private final Path path;
  private final List<String> rootKeys;
  private final InputReader reader;
  private final Map<String, Boolean> mentioned = new HashMap<>();
  private @Nullable FileSource source;
  private @Nullable ConfigValue document;

  /** A file whose contents stand under the given keys, as those of markup.toml do. */
  HugoConfigFile(Path path, List<String> rootKeys, InputReader reader) {
    this.path = path;
    this.rootKeys = rootKeys;
    this.reader = reader;
  }

  Path path() {
    return path;
  }

  synchronized boolean mentions(String lowerCaseWord, Problems problems) {
    return mentioned.computeIfAbsent(
        lowerCaseWord, word -> source(problems).text().toLowerCase(Locale.ROOT).contains(word));
  }

  /** The value under these lower-case keys. */
  synchronized @Nullable ConfigValue find(List<String> keys, Problems problems) {
    int shared = Math.min(keys.size(), rootKeys.size());
    if ((shared > 0 && !keys.subList(0, shared).equals(rootKeys.subList(0, shared)))
        || (keys.size() > shared && !mentions(keys.get(keys.size() - 1), problems))) {
      return null;
    }
    if (document == null) {
      document = ConfigLayers.under(rootKeys, unwrapped(parse(source(problems), problems)));
    }
    return ConfigLayers.at(document, keys);
  }

  /** All of markup.toml may stand under {@code [markup]}. */
  private ConfigValue unwrapped(ConfigValue parsed) {
    if (!rootKeys.isEmpty()
        && parsed instanceof ConfigValue.Table table
        && table.entries().size() == 1) {
      ConfigValue inner = ConfigLayers.child(table, rootKeys.get(0));
      return inner != null ? inner : parsed;
    }
    return parsed;
  }

  private FileSource source(Problems problems) {
    if (source == null) {
      try {
        source = reader.read(path, Location.startOf(path), problems);
      } catch (ProblemException unreadable) {
        warn(unreadable.problem(), problems);
        source = new FileSource(path, "");
      }
    }
    return source;
  }

  private ConfigValue parse(FileSource file, Problems problems) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    Problems found = new Problems();
    ConfigValue parsed =
        name.endsWith(".toml")
            ? ConfigFileLayer.parse(file, found)
            : YamlConfig.read(file, name.endsWith(".json"), found);
    if (found.hasErrors()) {
      warn(found.toList().get(0), problems);
    }
    return parsed != null ? parsed : new ConfigValue.Table();
  }

  private static void warn(Problem problem, Problems problems) {
    problems.warning(
        ProblemKind.HUGO_CONFIG,
        problem.location(),
        problem.message() + "; Hugo's defaults were assumed for this file");
  }
}

package dev.oxhugo.settings.type;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.text.Chars;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code [paths]} table: where the folders of the writer's own machine are on this one. */
public record PathMap(Map<String, Mapping> mappings) {
  public static final PathMap NONE = new PathMap(Map.of());

  /**
   * One entry.
   *
   * @param prefix in the form of {@link #portable}
   * @param project the folder of the settings file, whose own files are never mapped
   */
  public record Mapping(String prefix, Path folder, Path project) {}

  /** Like {@code FileNames.resolve}, for a name that may be one of another machine. */
  public @Nullable Path resolve(String name, Path folder) {
    Path path = FileNames.resolve(name, folder);
    return path == null ? null : apply(path);
  }

  /** The path under the folder of its longest known prefix, or else unchanged. */
  public Path apply(Path path) {
    if (mappings.isEmpty()) {
      return path;
    }
    String name = portable(path) + "/";
    boolean windows = driveIn("/" + name) == 1;
    Mapping best = null;
    for (Mapping mapping : mappings.values()) {
      String prefix = mapping.prefix() + "/";
      boolean foreign =
          !path.startsWith(mapping.project())
              || (windows && !path.startsWith(name.substring(0, 2)))
              || prefix.startsWith(portable(mapping.project()) + "/");
      if (foreign
          && name.regionMatches(windows, 0, prefix, 0, prefix.length())
          && (best == null || mapping.prefix().length() > best.prefix().length())) {
        best = mapping;
      }
    }
    return best == null
        ? path
        : best.folder().resolve("." + name.substring(best.prefix().length())).normalize();
  }

  /**
   * With forward slashes. Elsewhere a Windows path passes for a relative one, so it starts at its
   * drive.
   */
  private static String portable(Path path) {
    String name = path.toString().replace('\\', '/').replace("//", "/");
    return name.substring(
        Math.max(0, driveIn(name + "/")), name.length() - (name.endsWith("/") ? 1 : 0));
  }

  private static int driveIn(String name) {
    int colon = name.indexOf(":/");
    return colon >= 2
            && name.charAt(colon - 2) == '/'
            && Chars.isAsciiLetter(name.charAt(colon - 1))
        ? colon - 1
        : -1;
  }

  /** Reads the table. Layers add up. */
  public static final class Type extends ValueType<PathMap> {
    @Override
    public String description() {
      return "a table of folders, as in \"~/blog\" = \".\"";
    }

    @Override
    public PathMap fromConfig(ConfigValue value, Path folder) throws BadValue {
      Map<String, Mapping> mappings = new LinkedHashMap<>();
      for (Map.Entry<String, String> entry :
          CollectionTypes.TEXT_TABLE.fromConfig(value, folder).entrySet()) {
        mappings.put(
            entry.getKey(),
            new Mapping(
                portable(path(entry.getKey(), folder)), path(entry.getValue(), folder), folder));
      }
      return new PathMap(mappings);
    }

    @Override
    public PathMap merge(PathMap earlier, PathMap later) {
      return new PathMap(union(earlier.mappings(), later.mappings()));
    }

    @Override
    public ConfigValue toConfig(PathMap value) {
      ConfigValue.Table table = new ConfigValue.Table();
      value
          .mappings()
          .forEach(
              (written, mapping) ->
                  table.put(written, new ConfigValue.Text(mapping.folder().toString())));
      return table;
    }
  }
}

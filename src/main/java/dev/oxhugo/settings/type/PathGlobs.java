package dev.oxhugo.settings.type;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Patterns for files. One that matches a folder matches all that is in it. */
public record PathGlobs(List<Glob> globs) {
  public static final PathGlobs NONE = new PathGlobs(List.of());

  /**
   * One pattern.
   *
   * @param folder where the paths that it is held against start
   * @param anchored whether it must match from their start, rather than at any depth
   */
  public record Glob(String written, Path folder, boolean anchored, List<PathMatcher> matchers) {
    boolean matches(Path file) {
      // A leading slash may mean the top of the disk or, as in .gitignore, the folder.
      return matchesFrom(folder, file)
          || (written.startsWith("/") && matchesFrom(Objects.requireNonNull(file.getRoot()), file));
    }

    private boolean matchesFrom(Path start, Path file) {
      Path relative = Path.of(UnicodeNames.composed(FileNames.relative(start, file)));
      int count = relative.getNameCount();
      for (int first = 0; first < (anchored ? 1 : count); first++) {
        for (int end = first + 1; end <= count; end++) {
          for (PathMatcher matcher : matchers) {
            if (matcher.matches(relative.subpath(first, end))) {
              return true;
            }
          }
        }
      }
      return false;
    }
  }

  /** Takes an absolute, normalized path. */
  public boolean matches(Path file) {
    for (Glob glob : globs) {
      if (glob.matches(file)) {
        return true;
      }
    }
    return false;
  }

  /** Reads the patterns. Layers add up. */
  public static final class Type extends ValueType<PathGlobs> {
    @Override
    public String description() {
      return "an array of patterns for paths";
    }

    @Override
    public PathGlobs fromConfig(ConfigValue value, Path folder) throws BadValue {
      List<Glob> globs = new ArrayList<>();
      for (String written : texts(value)) {
        globs.add(Compiler.compile(written, folder));
      }
      return new PathGlobs(List.copyOf(globs));
    }

    @Override
    public PathGlobs merge(PathGlobs earlier, PathGlobs later) {
      List<Glob> all = new ArrayList<>(earlier.globs());
      all.addAll(later.globs());
      return new PathGlobs(List.copyOf(all));
    }

    @Override
    public ConfigValue toConfig(PathGlobs value) {
      return ConfigValue.texts(value.globs().stream().map(Glob::written).toList());
    }
  }

  /** Apart from the type, so that only a site with patterns loads it. */
  private static final class Compiler {
    private static final Pattern ANCHOR = Pattern.compile("^(?:\\.?/|~/|(?=\\.\\./))");

    static Glob compile(String written, Path folder) throws BadValue {
      if (written.isBlank() || written.startsWith("!")) {
        throw new BadValue("a pattern cannot be empty or start with `!`", 0);
      }
      String glob = UnicodeNames.composed(written).replaceFirst("/+$", "");
      boolean anchored = ANCHOR.matcher(glob).find();
      String rest = ANCHOR.matcher(glob).replaceFirst("");
      // The JDK's ** needs its slashes, where users expect it to stand for no folder too.
      List<String> forms = List.of(rest, rest.replace("**/", ""));
      List<PathMatcher> matchers = new ArrayList<>();
      try {
        for (String form : forms) {
          matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + form));
        }
      } catch (PatternSyntaxException malformed) {
        throw new BadValue("`" + written + "` is no pattern: " + malformed.getDescription(), 0);
      }
      Path start = glob.startsWith("~/") ? ValueType.path("~", folder) : folder;
      return new Glob(written, start, anchored, List.copyOf(matchers));
    }
  }
}

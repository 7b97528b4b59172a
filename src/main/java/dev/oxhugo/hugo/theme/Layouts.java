package dev.oxhugo.hugo.theme;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.Mount;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The templates that Hugo builds a site with: its own first, then those of its themes.
 *
 * @param missing the themes that are imported but not at hand, whose templates are unknown
 */
public record Layouts(List<Template> templates, List<Theme> themes, List<String> missing) {
  private static final int MOST_DEPTH = 8;

  public static Layouts of(
      Path site, HugoConfig config, Map<String, String> variables, InputReader reader) {
    ThemeFinder finder = new ThemeFinder(site, config, variables, reader);
    List<Template> templates = new ArrayList<>();
    addModule(site, config, false, reader, templates);
    for (Theme theme : finder.found) {
      addModule(theme.folder(), theme.config(), true, reader, templates);
    }
    return new Layouts(templates, finder.found, finder.missing);
  }

  /** The render hook of a name such as {@code passthrough}. */
  public @Nullable Template hook(String name) {
    for (Template template : templates) {
      if (template.hook().equals(name)) {
        return template;
      }
    }
    return null;
  }

  public @Nullable Template shortcode(String name) {
    for (Template template : templates) {
      if (template.shortcode().equalsIgnoreCase(name)) {
        return template;
      }
    }
    return null;
  }

  private static void addModule(
      Path folder, HugoConfig config, boolean ofTheme, InputReader reader, List<Template> into) {
    Problems unreported = new Problems();
    List<Mount> mounts = config.mounts("layouts", unreported);
    if (mounts.isEmpty()) {
      String named = String.join("", config.texts(unreported, "layoutdir"));
      mounts = List.of(new Mount(named.isEmpty() ? "layouts" : named, "", List.of(), List.of()));
    }
    Disk disk = new Disk(reader.journal());
    for (Mount mount : mounts) {
      Path source = FileNames.resolve(mount.source(), folder);
      if (source != null && reader.allows(source)) {
        for (Path file : filesAt(source, 0, disk)) {
          String below = file.equals(source) ? "" : "/" + FileNames.relative(source, file);
          String rooted = mount.below() + below;
          String place = rooted.isEmpty() ? "" : rooted.substring(1);
          into.add(new Template(place, file, ofTheme, reader));
        }
      }
    }
  }

  private static List<Path> filesAt(Path path, int depth, Disk disk) {
    if (depth > 0 && FileNames.name(path).endsWith(".html")) {
      return List.of(path);
    }
    List<Path> files = new ArrayList<>();
    for (String name : depth == MOST_DEPTH ? List.<String>of() : disk.list(path)) {
      Path inner = name.startsWith(".") ? null : FileNames.resolve("./" + name, path);
      if (inner != null) {
        files.addAll(filesAt(inner, depth + 1, disk));
      }
    }
    return files.isEmpty() && disk.isFile(path) ? List.of(path) : files;
  }
}

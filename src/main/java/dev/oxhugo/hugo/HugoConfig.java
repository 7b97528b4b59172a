package dev.oxhugo.hugo;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What oxhugo needs to know of a site's Hugo configuration. A file is parsed only when a question
 * is asked whose key it mentions; one that cannot be parsed gives a warning, once. Make one for
 * each site and run. Threads can share it.
 */
public final class HugoConfig {
  private static final List<String> ROOT_NAMES = List.of("hugo", "config");
  private static final List<String> EXTENSIONS = List.of("toml", "yaml", "yml", "json");
  private static final String FOLDER = "config/_default";

  /** Weakest first. */
  private final List<HugoConfigFile> files;

  /** The marks around math, such as {@code \(} and {@code \)}. */
  public record Delimiters(String opening, String closing) {}

  /** The delimiters within which Goldmark leaves text alone. Either list may be empty. */
  public record Passthrough(List<Delimiters> inline, List<Delimiters> block) {}

  private HugoConfig(List<HugoConfigFile> files) {
    this.files = files;
  }

  /** The nearest folder, the given one or above, that has a Hugo configuration. */
  public static Optional<Path> findSite(Path folder) {
    return findSite(folder, InputReader.unconfined());
  }

  /** The same, with the places that were tried noted in the reader's journal. */
  public static Optional<Path> findSite(Path folder, InputReader reader) {
    for (Path at = folder.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
      if (rootFile(at, reader) != null || reader.isFolder(at.resolve(FOLDER))) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  /** The configuration of a site, which is empty if it has none. */
  public static HugoConfig read(Path site, InputReader reader, Problems problems) {
    List<HugoConfigFile> files = new ArrayList<>();
    Path root = rootFile(site, reader);
    if (root != null) {
      files.add(new HugoConfigFile(root, List.of(), reader));
    }
    for (Path file : folderFiles(site.resolve(FOLDER), reader, problems)) {
      String[] name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).split("\\.", -1);
      if (name.length == 2 && EXTENSIONS.contains(name[1])) {
        List<String> key = ROOT_NAMES.contains(name[0]) ? List.of() : List.of(name[0]);
        files.add(new HugoConfigFile(file, key, reader));
      } else if (name.length == 3
          && EXTENSIONS.contains(name[2])
          && !List.of("menu", "menus", "params").contains(name[0])) {
        files.add(new HugoConfigFile(file, List.of("languages", name[1]), reader));
      }
    }
    return new HugoConfig(files);
  }

  /** The files that the answers may depend on. */
  public List<Path> files() {
    List<Path> paths = new ArrayList<>();
    for (HugoConfigFile file : files) {
      paths.add(file.path());
    }
    return paths;
  }

  /** The {@code contentDir} of the default language, else of the site, as written. */
  public Optional<String> contentDir(Problems problems) {
    if (!mentions("contentdir", problems)) {
      return Optional.empty();
    }
    Optional<String> own = languageContentDir(defaultLanguage(problems), problems);
    return own.isPresent() ? own : text(problems, "contentdir");
  }

  /** The {@code contentDir} that a language has for itself, as written. */
  public Optional<String> languageContentDir(String language, Problems problems) {
    return text(problems, "languages", language.toLowerCase(Locale.ROOT), "contentdir");
  }

  /** In lower case. */
  public String defaultLanguage(Problems problems) {
    return text(problems, "defaultcontentlanguage").orElse("en").toLowerCase(Locale.ROOT);
  }

  /** Whether the site declares its languages. */
  public boolean isMultilingual(Problems problems) {
    return find(problems, "languages") != null;
  }

  public boolean hasLanguage(String language, Problems problems) {
    return !language.isEmpty()
        && find(problems, "languages", language.toLowerCase(Locale.ROOT)) != null;
  }

  /**
   * The folder whose files Hugo serves as they are: {@code static} if that is one, else the first.
   */
  public String staticDir(Problems problems) {
    ConfigValue value = find(problems, "staticdir");
    List<String> folders = new ArrayList<>();
    for (ConfigValue item :
        value instanceof ConfigValue.Sequence all
            ? all.items()
            : value == null ? List.<ConfigValue>of() : List.of(value)) {
      if (item instanceof ConfigValue.Text text && !text.value().isEmpty()) {
        folders.add(text.value());
      }
    }
    return folders.isEmpty() || folders.contains("static") ? "static" : folders.get(0);
  }

  /** Whether Goldmark keeps raw HTML: {@code markup.goldmark.renderer.unsafe}. */
  public boolean allowsRawHtml(Problems problems) {
    return isTrue(find(problems, "markup", "goldmark", "renderer", "unsafe"));
  }

  /** Whether the site names a theme or imports a module, either of which may bring layouts. */
  public boolean hasTheme(Problems problems) {
    return find(problems, "theme") != null || find(problems, "module", "imports") != null;
  }

  /** The delimiters of Goldmark's passthrough extension, if it is enabled and has any. */
  public Optional<Passthrough> passthrough(Problems problems) {
    if (!mentions("passthrough", problems)
        || !isTrue(find(problems, "markup", "goldmark", "extensions", "passthrough", "enable"))) {
      return Optional.empty();
    }
    List<Delimiters> inline = delimiters("inline", problems);
    List<Delimiters> block = delimiters("block", problems);
    return inline.isEmpty() && block.isEmpty()
        ? Optional.empty()
        : Optional.of(new Passthrough(inline, block));
  }

  private List<Delimiters> delimiters(String kind, Problems problems) {
    List<Delimiters> all = new ArrayList<>();
    ConfigValue value =
        find(problems, "markup", "goldmark", "extensions", "passthrough", "delimiters", kind);
    if (value instanceof ConfigValue.Sequence pairs) {
      for (ConfigValue item : pairs.items()) {
        if (item instanceof ConfigValue.Sequence pair
            && pair.items().size() == 2
            && pair.items().get(0) instanceof ConfigValue.Text opening
            && pair.items().get(1) instanceof ConfigValue.Text closing) {
          all.add(new Delimiters(opening.value(), closing.value()));
        }
      }
    }
    return List.copyOf(all);
  }

  private Optional<String> text(Problems problems, String... keys) {
    return find(problems, keys) instanceof ConfigValue.Text text && !text.value().isEmpty()
        ? Optional.of(text.value())
        : Optional.empty();
  }

  private static boolean isTrue(@Nullable ConfigValue value) {
    return value instanceof ConfigValue.Text text
        ? text.value().equalsIgnoreCase("true")
        : value != null && value.isFlag(true);
  }

  private boolean mentions(String word, Problems problems) {
    for (HugoConfigFile file : files) {
      if (file.mentions(word, problems)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable ConfigValue find(Problems problems, String... keys) {
    for (int index = files.size() - 1; index >= 0; index--) {
      ConfigValue value = files.get(index).find(List.of(keys), problems);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private static @Nullable Path rootFile(Path site, InputReader reader) {
    for (String name : ROOT_NAMES) {
      for (String extension : EXTENSIONS) {
        Path file = site.resolve(name + "." + extension);
        if (reader.isFile(file)) {
          return file;
        }
      }
    }
    return null;
  }

  private static List<Path> folderFiles(Path folder, InputReader reader, Problems problems) {
    List<Path> files = new ArrayList<>();
    if (reader.isFolder(folder) && reader.allows(folder)) {
      String[] names = folder.toFile().list();
      if (names == null) {
        names = new String[0];
        problems.warning(
            ProblemKind.HUGO_CONFIG,
            Location.startOf(folder),
            "cannot list this folder, so Hugo's defaults were assumed; make it readable");
      }
      Arrays.sort(names);
      reader.journal().note(DiskQuestion.NAMES, folder, String.join("/", names));
      for (String name : names) {
        files.add(folder.resolve(name));
      }
    }
    return files;
  }
}

package dev.oxhugo.hugo;

import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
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
  private static final int MOST_DEPTH = 8;

  private final Path site;
  private final InputReader reader;
  private final ConfigLayers layers;
  private final SiteFolders folders;
  private final Once<GoldmarkOptions> goldmarkOptions = new Once<>();
  private final Map<Path, HugoConfig> themeConfigs = new ConcurrentHashMap<>();

  /** The marks around math, such as {@code \(} and {@code \)}. */
  public record Delimiters(String opening, String closing) {}

  /** The delimiters within which Goldmark leaves text alone. Either list may be empty. */
  public record Passthrough(List<Delimiters> inline, List<Delimiters> block) {
    public static final Passthrough NONE = new Passthrough(List.of(), List.of());

    public boolean isEmpty() {
      return inline.isEmpty() && block.isEmpty();
    }

    /** Whether an opening delimiter stands at an offset of some text. */
    public boolean opensAt(String text, int at) {
      for (List<Delimiters> kind : List.of(inline, block)) {
        for (Delimiters delimiters : kind) {
          if (text.startsWith(delimiters.opening, at)) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private HugoConfig(Path site, InputReader reader, ConfigLayers layers) {
    this.site = site;
    this.reader = reader;
    this.layers = layers;
    this.folders = new SiteFolders(site, layers);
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

  /** What a site's files say, without any variables. */
  public static HugoConfig read(Path site, InputReader reader, Problems problems) {
    return read(site, reader, Map.of(), problems);
  }

  /** The configuration that {@code hugo} builds a site with, which is empty if it has none. */
  public static HugoConfig read(
      Path site, InputReader reader, Map<String, String> variables, Problems problems) {
    List<HugoConfigFile> files = new ArrayList<>();
    Path root = rootFile(site, reader);
    if (root != null) {
      files.add(new HugoConfigFile(root, List.of(), reader));
    }
    if (reader.isFolder(site.resolve("config"))) {
      for (String name : List.of("_default", HugoVariables.environment(variables))) {
        Path folder = FileNames.resolve("config/" + name, site);
        if (folder != null) {
          addFolder(folder, 0, files, reader, problems);
        }
      }
    }
    return new HugoConfig(site, reader, new ConfigLayers(files, HugoVariables.among(variables)));
  }

  /** The site's own files that the answers may depend on. */
  public List<Path> files() {
    List<Path> paths = new ArrayList<>();
    for (HugoConfigFile file : layers.files()) {
      paths.add(file.path());
    }
    return paths;
  }

  /** The value under these lower-case keys, without what a theme adds. */
  public @Nullable ConfigValue value(Problems problems, String... keys) {
    return layers.find(problems, keys);
  }

  /** The same as texts: none, one, or those of a list. */
  public List<String> texts(Problems problems, String... keys) {
    return ConfigLayers.texts(value(problems, keys));
  }

  /** Whether a word in lower case stands anywhere in the files, as part of a key or otherwise. */
  public boolean mentions(String word, Problems problems) {
    return layers.mayHave(word, problems);
  }

  /** The mounts for a component such as {@code layouts}. */
  public List<Mount> mounts(String component, Problems problems) {
    return layers.mayHave("mounts", problems) ? Mount.of(component, layers, problems) : List.of();
  }

  /** The content folder of the default language, else of the site, by its mount or its key. */
  public Optional<String> contentDir(Problems problems) {
    return folders.contentDir(problems);
  }

  /** The content folder that a language has for itself. */
  public Optional<String> languageContentDir(String language, Problems problems) {
    return folders.languageContentDir(language, problems);
  }

  /** Warns if the site mounts its content, and no mount holds this folder of pages. */
  public void warnIfUnmounted(Path folder, Problems problems) {
    folders.warnIfUnmounted(folder, problems);
  }

  /** The folder whose files Hugo serves as they are: {@code static} if that is one of them. */
  public String staticDir(Problems problems) {
    return folders.staticDir(problems);
  }

  /** In lower case. Unless one is named it is {@code en}, or else the site's first language. */
  public String defaultLanguage(Problems problems) {
    return folders.defaultLanguage(problems);
  }

  ConfigLayers layers() {
    return layers;
  }

  SiteFolders folders() {
    return folders;
  }

  /** Such as {@code production}. */
  String environment() {
    return HugoVariables.environment(layers.variables());
  }

  /** Whether the site declares its languages. */
  public boolean isMultilingual(Problems problems) {
    return layers.find(problems, "languages") != null;
  }

  public boolean hasLanguage(String language, Problems problems) {
    return !language.isEmpty()
        && layers.find(problems, "languages", Strings.lower(language)) != null;
  }

  /** The language that ends a name without its extension, as in {@code post.de}; "" if none. */
  public String languageSuffix(String name, Problems problems) {
    String suffix = Strings.lower(FileNames.extension(name));
    return hasLanguage(suffix, problems) ? suffix : "";
  }

  /** The path of {@code baseURL} without its last slash, such as {@code /notes}; "" if none. */
  public String baseUrlPath(Problems problems) {
    return pathOf(layers.text(problems, "baseurl").orElse(""));
  }

  static String pathOf(String url) {
    int host = url.indexOf("//");
    int slash = url.indexOf('/', host < 0 ? 0 : host + 2);
    int end = url.length();
    while (end > 0 && url.charAt(end - 1) == '/') {
      end--;
    }
    return slash < 0 || slash >= end ? "" : url.substring(slash, end);
  }

  /** Whether Hugo puts that path before the addresses in a page that start with a slash. */
  public boolean rewritesUrls(Problems problems) {
    return isOn("canonifyurls", problems) || isOn("relativeurls", problems);
  }

  /** The plural names of the taxonomies that get pages, in lower case. */
  public Set<String> taxonomies(Problems problems) {
    List<String> disabled = layers.words(problems, "disablekinds");
    if (disabled.contains("taxonomy") && disabled.contains("term")) {
      return Set.of();
    }
    if (layers.find(problems, "taxonomies") == null) {
      return new TreeSet<>(List.of("categories", "tags"));
    }
    Set<String> plurals = new TreeSet<>();
    for (String singular : layers.keysOf(problems, "taxonomies")) {
      Optional<String> plural = layers.text(problems, "taxonomies", singular);
      if (plural.isPresent()) {
        plurals.add(Strings.lower(plural.get()));
      }
    }
    return plurals;
  }

  /** Whether Hugo or the site has an output format of that name, or a theme may bring one. */
  public boolean mayHaveOutputFormat(String name, Problems problems) {
    String builtIn =
        " 404 alias amp calendar css csv gotmpl html json markdown robots rss sitemap sitemapindex"
            + " webappmanifest ";
    return builtIn.contains(" " + Strings.lower(name) + " ")
        || layers.files().isEmpty()
        || layers.find(problems, "outputformats", Strings.lower(name)) != null
        || hasTheme(problems);
  }

  public boolean buildsDrafts(Problems problems) {
    return isOn("builddrafts", problems);
  }

  public boolean buildsFuture(Problems problems) {
    return isOn("buildfuture", problems);
  }

  public boolean buildsExpired(Problems problems) {
    return isOn("buildexpired", problems);
  }

  /** The zone in which Hugo reads a date without an offset. */
  public ZoneId timeZone(Problems problems) {
    Optional<String> name = layers.text(problems, "timezone");
    try {
      return name.isPresent() ? ZoneId.of(name.get()) : ZoneOffset.UTC;
    } catch (DateTimeException unknown) {
      return ZoneOffset.UTC;
    }
  }

  boolean isOn(String key, Problems problems) {
    return ConfigLayers.isTrue(layers.find(problems, key));
  }

  /** Whether Goldmark keeps raw HTML, or may be told to by a theme that is not at hand. */
  public boolean allowsRawHtml(Problems problems) {
    ConfigValue unsafe = goldmark(new ConfigValue.Flag(true), problems, "renderer", "unsafe");
    return ConfigLayers.isTrue(unsafe);
  }

  /** Whether the site names a theme or imports a module, either of which may bring layouts. */
  public boolean hasTheme(Problems problems) {
    return !themes(problems).isEmpty();
  }

  /** The modules and themes that it imports, the strongest first. */
  public List<String> themes(Problems problems) {
    List<String> names = new ArrayList<>();
    for (ConfigValue module : ConfigLayers.items(layers.find(problems, "module", "imports"))) {
      names.addAll(ConfigLayers.texts(ConfigLayers.child(module, "path")));
    }
    names.addAll(ConfigLayers.texts(layers.find(problems, "theme")));
    return names;
  }

  /**
   * A value under {@code markup.goldmark}. A theme's counts only where the site says {@code
   * _merge}, and {@code assumed} stands for that of a theme that is not in the themes folder.
   */
  private @Nullable ConfigValue goldmark(
      @Nullable ConfigValue assumed, Problems problems, String... below) {
    List<String> keys = new ArrayList<>(List.of("markup", "goldmark"));
    keys.addAll(List.of(below));
    ConfigValue value = layers.find(problems, keys);
    return value != null || !layers.takesFromThemes(keys, problems)
        ? value
        : ofThemes(keys, assumed, problems);
  }

  /** Whether the site lets its themes add to a table, and one of them may do so. */
  boolean mayTakeFromThemes(String table, Problems problems) {
    return layers.takesFromThemes(List.of(table, ""), problems)
        && ofThemes(List.of(table), new ConfigValue.Table(), problems) != null;
  }

  private @Nullable ConfigValue ofThemes(
      List<String> keys, @Nullable ConfigValue assumed, Problems problems) {
    for (String theme : themes(problems)) {
      Path folder =
          FileNames.resolve(
              layers.text(problems, "themesdir").orElse("themes") + "/" + theme, site);
      if (folder == null || !reader.isFolder(folder) || !reader.allows(folder)) {
        return assumed;
      }
      HugoConfig own = themeConfigs.computeIfAbsent(folder, at -> read(at, reader, problems));
      ConfigValue value = own.layers.find(problems, keys);
      if (value != null || own.hasTheme(problems)) {
        return value != null ? value : assumed;
      }
    }
    return null;
  }

  /** The delimiters of Goldmark's passthrough extension, if it is enabled and has any. */
  public Optional<Passthrough> passthrough(Problems problems) {
    if ((!layers.mayHave("passthrough", problems) && !layers.mayHave("_merge", problems))
        || !ConfigLayers.isTrue(goldmark(null, problems, "extensions", "passthrough", "enable"))) {
      return Optional.empty();
    }
    List<Delimiters> inline = delimiters("inline", problems);
    List<Delimiters> block = delimiters("block", problems);
    return inline.isEmpty() && block.isEmpty()
        ? Optional.empty()
        : Optional.of(new Passthrough(inline, block));
  }

  /** The options that decide how Markdown must be escaped. */
  public GoldmarkOptions goldmarkOptions(Problems problems) {
    return goldmarkOptions.get(
        () ->
            new GoldmarkOptions(
                passthrough(problems).orElse(Passthrough.NONE),
                !isSet(false, problems, "extensions", "typographer")
                    && !isSet(true, problems, "extensions", "typographer", "disable"),
                !isSet(false, problems, "extensions", "strikethrough")
                    || hasExtra("delete", problems),
                hasExtra("superscript", problems),
                hasExtra("mark", problems),
                hasExtra("insert", problems),
                isSet(true, problems, "parser", "attribute", "block")));
  }

  private boolean hasExtra(String name, Problems problems) {
    return isSet(true, problems, "extensions", "extras", name, "enable");
  }

  /** Whether a flag under {@code markup.goldmark} is given, and has this value. */
  private boolean isSet(boolean wanted, Problems problems, String... keys) {
    boolean mentioned = layers.mayHave(keys[1], problems) || layers.mayHave("_merge", problems);
    ConfigValue value = mentioned ? goldmark(null, problems, keys) : null;
    return wanted ? ConfigLayers.isTrue(value) : value != null && value.isFlag(false);
  }

  private List<Delimiters> delimiters(String kind, Problems problems) {
    List<Delimiters> all = new ArrayList<>();
    ConfigValue value = goldmark(null, problems, "extensions", "passthrough", "delimiters", kind);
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

  /** A file's name gives the keys that it stands under. Hugo reads subfolders too. */
  private static void addFolder(
      Path folder, int depth, List<HugoConfigFile> files, InputReader reader, Problems problems) {
    if (depth == MOST_DEPTH || !reader.isFolder(folder) || !reader.allows(folder)) {
      return;
    }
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
      Path file = folder.resolve(name);
      List<String> parts = Strings.split(Strings.lower(name), '.');
      if (!EXTENSIONS.contains(parts.get(parts.size() - 1))) {
        addFolder(file, depth + 1, files, reader, problems);
      } else if (parts.size() == 2) {
        List<String> keys = ROOT_NAMES.contains(parts.get(0)) ? List.of() : List.of(parts.get(0));
        files.add(new HugoConfigFile(file, keys, reader));
      } else if (parts.size() == 3 && !List.of("menu", "menus", "params").contains(parts.get(0))) {
        files.add(new HugoConfigFile(file, List.of("languages", parts.get(1)), reader));
      }
    }
  }
}

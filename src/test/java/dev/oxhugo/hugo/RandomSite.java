package dev.oxhugo.hugo;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.DiskJournal;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * A seeded Hugo site of hand-written pages. Each page shows its number and a {@code relref} to
 * itself. The model follows current Hugo, so for 0.111 a site leaves out what that version lacks or
 * does otherwise: see the uses of {@code current}.
 */
final class RandomSite {
  private static final List<String> FOLDERS =
      List.of(
          "",
          "posts/",
          "posts/",
          "posts/",
          "posts/2020/",
          "posts/deep/er/",
          "Docs/",
          "My Notes/",
          "café/",
          "v1.2/",
          ".hidden/",
          "skip/",
          "tags/");
  private static final List<String> NAMES =
      List.of(
          "plain",
          "Two Words",
          "UPPER",
          "naïve",
          "日本語",
          "why?",
          "100%",
          "it's",
          "v2.5",
          "a_b",
          "a,b",
          "(x) y",
          ".emacs",
          "#temp",
          "2019-03-04-dated",
          "ΟΔΟΣ",
          "x@y~z",
          "q&a",
          "skip-me");
  private static final List<String> TITLES =
      List.of("Hello World", "C & you", "Ünï: code?", "A - B", "It's 1.5", "a/b", "Été");
  private static final List<String> DATES =
      List.of("2020-02-29", "2021-12-31T23:30:00-05:00", "2019-07-04T01:02:03");
  private static final List<String> PATTERNS =
      List.of(
          "/:year/:month/:day/:slug/",
          "/:section/:title",
          "/b/:filename/",
          "/:sections/:slugorfilename/",
          "/:year/:monthname/:weekday-:weekdayname/:yearday/:filename/",
          "/:sections[last]/x/:filename",
          "/:06/:Jan/:2/:slugorfilename",
          "Old Blog/:slug.html");

  final Path folder;
  final Map<String, String> variables = new HashMap<>();
  final List<Path> pages = new ArrayList<>();

  private final Random random;
  private final boolean current;
  private final List<String> top = new ArrayList<>();
  private final List<String> tables = new ArrayList<>();
  private final Map<String, String> roots = new LinkedHashMap<>();
  private final Set<String> keys = new HashSet<>();
  private boolean multilingual;
  private boolean ugly;
  private String usualLanguage = "en";

  RandomSite(Path folder, long seed, boolean current) throws IOException {
    this.folder = folder;
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.current = current;
    configure();
    write("hugo.toml", String.join("\n", top) + "\n" + String.join("\n", tables) + "\n");
    write("layouts/_default/single.html", "{{ .Content }}");
    write("layouts/_default/list.html", "{{ .Content }}");
    References references = model().references();
    for (int count = 8 + random.nextInt(10); count > 0; count--) {
      addPage(references);
    }
  }

  HugoSite model() {
    return modelOf(
        folder, HugoConfig.read(folder, InputReader.unconfined(), variables, new Problems()));
  }

  static HugoSite modelOf(Path folder, HugoConfig config) {
    return new HugoSite(
        folder,
        config,
        InputReader.unconfined(),
        new Disk(new DiskJournal()),
        Instant.parse("2026-01-01T00:00:00Z"),
        PlannedContent.NONE,
        new Problems());
  }

  private void configure() throws IOException {
    top.add("baseURL = '" + pick("https://example.org/", "https://example.org/blog/") + "'");
    top.add("disableKinds = ['RSS', 'sitemap', '404'" + (chance(30) ? ", 'section']" : "]"));
    for (String flag :
        List.of(
            "uglyURLs",
            "disablePathToLower",
            "removePathAccents",
            "buildDrafts",
            "buildFuture",
            "buildExpired")) {
      if (chance(6)) {
        set(flag);
        ugly |= flag.equals("uglyURLs");
      }
    }
    if (chance(5)) {
      top.add("ignoreFiles = ['" + pick("skip", "content/skip/", "skip-me\\.md$") + "']");
    }
    if (chance(2)) {
      addPermalinks();
    }
    if (chance(5)) {
      tables.add(
          "[frontmatter]\ndate = " + pick("[':filename', ':default']", "['created', 'date']"));
    }
    if (chance(6)) {
      tables.add("[[cascade]]\n" + inherited() + "\n[cascade." + target() + "]\n" + matcher());
    }
    roots.put("content", "");
    if (chance(3)) {
      addLanguages();
    } else if (chance(5)) {
      addMounts();
    } else if (chance(8)) {
      top.add("contentDir = 'pages'");
      roots.remove("content");
      roots.put("pages", "");
    }
  }

  /** A setting comes from the main file, an environment's file, or a variable. */
  private void set(String flag) throws IOException {
    if (chance(5) && !variables.containsKey("HUGO_ENVIRONMENT")) {
      variables.put("HUGO_ENVIRONMENT", pick("staging", "production"));
      write("config/staging/hugo.toml", flag + " = true\n");
    } else if (chance(5)) {
      variables.put("HUGO_" + Strings.upper(flag), "true");
    } else {
      top.add(flag + " = true");
    }
  }

  private void addPermalinks() {
    String pattern = "'" + pick(PATTERNS) + "'";
    pattern =
        current ? pattern.replace("filename", "contentbasename") : pattern.replace("[last]", "");
    switch (current ? random.nextInt(4) : 0) {
      case 0, 1 ->
          tables.add(
              "[permalinks]\n"
                  + pick("posts", "posts", "'/'", current ? "docs" : "skip")
                  + " = "
                  + pattern);
      case 2 ->
          tables.add(
              "[permalinks.page]\nposts = "
                  + pattern
                  + "\ndocs = '/d/:slugorcontentbasename/'\n[permalinks.section]\nposts = '/all/:sections[1:]/'");
      default ->
          tables.add(
              "[[permalinks]]\npattern = "
                  + pattern
                  + "\n[permalinks.target]\nkind = 'page'\npath = '/{posts,docs}/**'");
    }
  }

  private void addLanguages() {
    multilingual = true;
    usualLanguage = pick("en", "en", "de");
    top.add("defaultContentLanguage = '" + usualLanguage + "'");
    top.add("defaultContentLanguageInSubdir = " + chance(3));
    if (chance(3)) {
      top.add("disableLanguages = ['fr']");
    }
    boolean ownFolders = chance(2);
    if (ownFolders) {
      roots.clear();
    }
    for (String language : List.of("en", "de", "fr")) {
      tables.add("[languages." + language + "]\ntitle = 'x'");
      if (ownFolders) {
        tables.add("contentDir = 'content/" + language + "'");
        roots.put("content/" + language, language);
      }
      if (current && chance(6) && !String.join("", tables).contains("[permalinks.")) {
        tables.add("permalinks.posts = '/" + language + "-posts/:slug/'");
      }
    }
  }

  private void addMounts() {
    tables.add("[[module.mounts]]\nsource = 'content'\ntarget = 'content'");
    if (chance(2)) {
      String glob = pick("skip/**", "**/skip-me.md", "Docs");
      tables.add(current ? "files = ['! " + glob + "']" : "excludeFiles = '" + glob + "'");
    }
    tables.add("[[module.mounts]]\nsource = 'more'\ntarget = 'content/extra/in'");
    roots.put("more", "extra");
  }

  private void addPage(References references) throws IOException {
    String root = pick(List.copyOf(roots.keySet()));
    String directory = pick(FOLDERS);
    String name = current && chance(8) ? pick("c#-tips", "c++", "a - b", "v1.2") : pick(NAMES);
    String language = multilingual && root.equals("content") ? pick("", "", ".de", ".fr") : "";
    int shape = random.nextInt(8);
    String path =
        switch (shape) {
          case 0, 1 -> directory + name + "/index";
          case 2 -> directory + "_index";
          case 3 ->
              directory
                  + (chance(4) && directory.contains("s/2") && !multilingual
                      ? "index"
                      : name + "/inner");
          default -> directory + name;
        };
    String key = ContentPath.normalized(("/" + path).replaceFirst("/_?index$", ""));
    boolean differsInOld =
        (ugly && shape == 2) || ((directory.isEmpty() || multilingual) && shape == 3);
    // With ugly addresses, Hugo overwrites a language's home page with a redirect to itself.
    boolean overwritten = ugly && multilingual && path.equals("_index");
    if (overwritten || (directory.equals("tags/") && shape != 2) || (!current && differsInOld)) {
      return;
    }
    if (keys.add(roots.get(root) + (language.equals("." + usualLanguage) ? "" : language) + key)) {
      String file = root + "/" + path + language + ".md";
      Path page = folder.resolve(file);
      String ref = References.encoded(references.fullRef(PageOnDisk.withText(page, "")));
      write(
          file,
          frontMatter(shape == 2, shape < 2)
              + "page="
              + pages.size()
              + " ref={{< relref \""
              + ref
              + "\" >}} .\n");
      pages.add(page);
    }
  }

  private String frontMatter(boolean branch, boolean leaf) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put(
        "title", '"' + pick(TITLES) + (current && chance(5) ? "++ " : " ") + pages.size() + '"');
    for (String key : List.of("date", "date", "publishDate", "expiryDate", "lastmod", "created")) {
      if (chance(key.equals("date") ? 2 : 10)) {
        fields.put(
            key,
            chance(8) && (current || !List.of("lastmod", "created").contains(key))
                ? "2099-01-01"
                : pick(DATES));
      }
    }
    if (chance(5)) {
      fields.put("slug", '"' + pick(TITLES) + "-s" + pages.size() + pick("", "-") + '"');
    }
    if (chance(8)) {
      String url = pick("/u/N/", "rel/N/", "/v1.N/", branch ? "/bN" : "/f/N.html");
      url = current && chance(3) ? pick("/U N", "/é/N", "/f/N.html", "/i/N/index.html") : url;
      url = current && !branch && chance(5) ? "/:section/:year/uN/" : url;
      fields.put("url", '"' + url.replace("N", "" + pages.size()) + '"');
    }
    if (chance(8) && (current || !branch)) {
      fields.put("draft", pick("true", "true", "false"));
    }
    if (chance(15) && (current || leaf)) {
      fields.put("headless", "true");
    }
    if (branch && !current) {
      fields.keySet().retainAll(List.of("title", "url", "slug"));
    }
    List<String> nested = new ArrayList<>();
    if (chance(12)) {
      nested.add("[" + build() + "]\nrender = '" + pick("never", "link", "always") + "'");
    }
    if (branch && chance(2)) {
      nested.add("[[cascade]]\n" + inherited() + "\n[cascade." + target() + "]\n" + matcher());
    }
    boolean yaml = nested.isEmpty() && chance(2);
    StringBuilder text = new StringBuilder(yaml ? "---\n" : "+++\n");
    fields.forEach((key, value) -> text.append(key + (yaml ? ": " : " = ") + value + "\n"));
    nested.forEach(table -> text.append(table).append('\n'));
    return text.append(yaml ? "---\n" : "+++\n").toString();
  }

  private String inherited() {
    return pick(
        "draft = true", "date = 2018-05-06", "date = 2099-05-06", build() + ".render = 'never'");
  }

  private String matcher() {
    String kind = current && chance(3) ? "kind = '{page,section}'" : "kind = 'page'";
    return kind
        + pick(
            "",
            "\npath = '/posts/**'",
            current ? "\npath = '/*/*'" : "",
            "\nenvironment = 'staging'");
  }

  private String build() {
    return current ? "build" : "_build";
  }

  private String target() {
    return current ? "target" : "_target";
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}

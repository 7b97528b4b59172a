package dev.oxhugo.site.link;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Notebook;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import dev.oxhugo.util.Once;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that Hugo will have a page for in one site: posts, pages written by hand, sections and terms.
 */
final class SitePages {
  private static final int DEEPEST = 12;
  private static final Set<String> CONTENT =
      Set.of("md", "markdown", "html", "htm", "org", "adoc", "rst", "pandoc");

  private final Post inSite;
  // Keyed by language and name, with a slash between; a site that declares no languages has "".
  private final Map<String, Set<String>> pathsByName = new HashMap<>();
  private final Set<String> namesOfPosts = new HashSet<>();
  private final List<Post> posts = new ArrayList<>();
  private final Set<String> foreignStems = new HashSet<>();
  private final Once<Set<String>> stems = new Once<>();
  private final Set<Path> filesOfPosts = new HashSet<>();
  private final List<Path> foreignFiles = new ArrayList<>();
  private final Once<String> foreignFrontMatter = new Once<>();

  SitePages(Post inSite, Notebook notebook) {
    this.inSite = inSite;
    Site site = inSite.path().site();

    for (PostFile file : notebook.files()) {
      for (Post post : file.posts()) {
        try {
          if (post.isExported() && post.path().site().folder().equals(site.folder())) {
            addPost(post);
          }
        } catch (ProblemException reportedByItsExport) {
          // It gives no page.
        }
      }
    }
    for (String taxonomy : site.config().taxonomies(inSite.project().problems())) {
      addTerms(taxonomy);
    }
    addFiles(inSite.path().contentFolder(), "", 0);
  }

  boolean hasPath(String path, String language) {
    return pathsNamed(FileNames.lastPart(path), language).contains(path);
  }

  /** Hugo 0.111 pairs files by their exact names, so a bundle is no translation of a plain page. */
  boolean hasTranslation(Post post, String language) {
    return stems
        .get(this::allStems)
        .contains(language + stemOf(post.path().folder(), post.path().name()));
  }

  private Set<String> allStems() {
    Set<String> all = new HashSet<>(foreignStems);
    for (Post post : posts) {
      all.add(Languages.of(post) + stemOf(post.path().folder(), post.path().name()));
    }
    return all;
  }

  private String stemOf(String folder, String name) {
    HugoConfig config = inSite.path().site().config();
    return HugoLookup.below(
        "", folder + "/" + config.withoutLanguageSuffix(name, inSite.project().problems()));
  }

  Set<String> pathsNamed(String name, String language) {
    return pathsByName.getOrDefault(language + "/" + name, Set.of());
  }

  boolean hasPost(String name, String language) {
    return namesOfPosts.contains(language + "/" + name);
  }

  /** Whether a page that is no post may have this tag. A wrong yes only costs a longer link. */
  boolean mayHaveForeignTerm(String name) {
    String text = foreignFrontMatter.get(this::readForeignFrontMatter);
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      if (!Chars.isAlnum(text.charAt(at - 1))
          && !Chars.isAlnum(text.charAt(end))
          && !text.startsWith("title", Strings.lineStart(text, at))) {
        return true;
      }
    }
    return false;
  }

  private void addPost(Post post) {
    String language = Languages.of(post);
    String path = HugoLookup.pathOf(post);
    posts.add(post);
    filesOfPosts.add(post.pageFile());
    namesOfPosts.add(language + "/" + FileNames.lastPart(path));
    addPage(path, language);
  }

  private void addTerms(String taxonomy) {
    List<String> keywords = List.of("HUGO_" + Strings.upper(taxonomy), Strings.upper(taxonomy));
    Map<String, List<String>> byLanguage = new HashMap<>();
    for (Post post : posts) {
      addTermsOf(post, taxonomy, keywords, Groups.of(byLanguage, Languages.of(post)));
    }
    for (Map.Entry<String, List<String>> terms : byLanguage.entrySet()) {
      add("/" + taxonomy, terms.getKey());
      for (String term : new HashSet<>(terms.getValue())) {
        add(HugoLookup.below(taxonomy, HugoLookup.normalized(term)), terms.getKey());
      }
    }
  }

  /** It errs towards too many, for which a link only gets its full path. */
  private static void addTermsOf(
      Post post, String taxonomy, List<String> keywords, List<String> terms) {
    for (String name : TagNames.of(post.entry().allTags(), post.options().settings())) {
      if (taxonomy.equals(name.startsWith("@") ? "categories" : "tags")) {
        terms.add(name.substring(name.startsWith("@") ? 1 : 0));
      }
    }
    for (String keyword : keywords) {
      Assignment line = post.options().joined(keyword, "\n");
      if (line != null) {
        terms.addAll(QuotedWords.splitList(line.value()));
      }
    }
    Assignment custom = post.options().joined("HUGO_CUSTOM_FRONT_MATTER", " ");
    String value = custom == null ? null : HeaderArguments.parse(custom.value()).get(taxonomy);
    if (value != null) {
      terms.add(value);
      terms.addAll(QuotedWords.splitList(value));
    }
  }

  /** Pages that an earlier run wrote do not count, since pruning may be about to remove them. */
  private void addFiles(Path folder, String path, int depth) {
    Project project = inSite.project();
    for (String name : project.disk().list(folder)) {
      Path file = name.startsWith(".") ? null : FileNames.resolve("./" + name, folder);
      if (file == null || filesOfPosts.contains(file)) {
        continue;
      }
      if (CONTENT.contains(FileNames.extension(name))) {
        if (!project.writtenEarlier(inSite.path().site(), file)) {
          foreignFiles.add(file);
          foreignStems.add(languageOf(name) + stemOf(path, FileNames.withoutExtension(name)));
          addPage(
              HugoLookup.below("", HugoLookup.keyOf(path + "/" + name, inSite)), languageOf(name));
        }
      } else if (depth < DEEPEST && project.disk().isFolder(file)) {
        addFiles(file, path + "/" + name, depth + 1);
      }
    }
  }

  private String languageOf(String fileName) {
    HugoConfig config = inSite.path().site().config();
    Problems problems = inSite.project().problems();
    String suffix = config.languageSuffix(FileNames.withoutExtension(fileName), problems);
    if (!suffix.isEmpty()) {
      return suffix;
    }
    // The folder is that language's own, or else shared, with the default language unmarked.
    String own = Languages.of(inSite);
    return own.isEmpty() || config.languageContentDir(own, problems).isPresent()
        ? own
        : config.defaultLanguage(problems);
  }

  /** Each top folder is a section, with or without a page of its own. */
  private void addPage(String path, String language) {
    add(path, language);
    if (path.indexOf('/', 1) > 0) {
      add(path.substring(0, path.indexOf('/', 1)), language);
    }
  }

  private void add(String path, String language) {
    pathsByName
        .computeIfAbsent(language + "/" + FileNames.lastPart(path), unused -> new HashSet<>())
        .add(path);
  }

  private String readForeignFrontMatter() {
    StringBuilder all = new StringBuilder("\n");
    for (Path file : foreignFiles) {
      try {
        String text =
            new String(
                inSite.project().reader().readBytes(file, Location.startOf(file)),
                StandardCharsets.UTF_8);
        int end =
            text.startsWith("+++") || text.startsWith("---")
                ? text.indexOf("\n" + text.substring(0, 3))
                : -1;
        all.append(HugoLookup.normalized(text.substring(0, Math.max(0, end)))).append('\n');
      } catch (ProblemException leftToHugo) {
        // Hugo will say that it cannot read the page.
      }
    }
    return all.toString();
  }
}

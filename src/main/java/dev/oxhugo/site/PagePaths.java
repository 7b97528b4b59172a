package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.Windows;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.CharacterNames;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out where pages go. */
final class PagePaths {
  private final Project project;

  PagePaths(Project project) {
    this.project = project;
  }

  PagePath of(Post post, Problems problems) {
    Settings settings = post.options().settings();
    Site site = project.siteFor(post.file(), settings);
    if (site == null) {
      throw new ProblemException(
          ProblemKind.NO_SITE,
          Location.startOf(post.file().path()),
          "cannot tell which Hugo site this file is for; add #+hugo_base_dir:, set base-dir in oxhugo.toml, or pass --base-dir");
    }
    checkGoverned(post, site);
    Position named = settings.origin(SiteSettings.BASE_DIR).at();
    Path wanted = Project.namedSite(settings);
    if (named != null && wanted != null && !wanted.equals(site.folder())) {
      problems.warning(
          ProblemKind.BASE_DIR_MOVED,
          named.locate(),
          "there is no Hugo site at "
              + wanted
              + ", so the pages go to the site around this file; write a relative path, or map this one under [paths] in oxhugo.toml");
    } else if (!site.existed() && named != null && !settings.isForced(SiteSettings.BASE_DIR)) {
      refuseForeignPath(post, site);
      problems.warning(
          ProblemKind.NO_SITE,
          named.locate(),
          "there is no site at "
              + site.folder()
              + ", so the pages go to a new folder there; correct the path, or pass --base-dir");
    }
    String name = post.name();
    warnOfDroppedLanguage(post, name, site, problems);
    String bundle = bundle(post);
    if (bundle == null
        && (name.equals("index") || name.startsWith("index."))
        && wouldHideOthers(post, site)) {
      Assignment asked =
          post.isSubtree()
              ? post.entry().property("EXPORT_FILE_NAME")
              : post.options().first("EXPORT_FILE_NAME");
      if (asked == null || (settings.get(SiteSettings.SECTION_FROM_FOLDER) && !post.isSubtree())) {
        name = "_" + name;
      } else {
        problems.warning(
            ProblemKind.LEAF_BUNDLE,
            asked.at().locate(),
            "as index.md, this page makes its section a bundle, in which Hugo builds no other page; name it _index, or give it a HUGO_BUNDLE");
      }
    }
    if (bundle == null
        && settings.get(SiteSettings.BUNDLE_EVERY_POST)
        && !name.equals("index")
        && !name.startsWith("index.")
        && !name.startsWith("_index")) {
      String language = languageOf(name);
      bundle = language.isEmpty() ? name : FileNames.withoutExtension(name);
      name = language.isEmpty() ? "index" : "index." + language;
    }
    String folder = tidy(section(post, settings) + "/" + (bundle == null ? "" : bundle));
    String content = settings.get(SiteSettings.CONTENT_FOLDER);
    if (!settings.isSet(SiteSettings.CONTENT_FOLDER)) {
      String language =
          languageOf(name).isEmpty() && settings.isSet(ExportOptions.LANGUAGE)
              ? settings.get(ExportOptions.LANGUAGE)
              : languageOf(name);
      Optional<String> own =
          language.isEmpty()
              ? Optional.empty()
              : site.config().languageContentDir(language, problems);
      content = own.isPresent() ? own.get() : site.config().contentDir(problems).orElse(content);
    }
    checkNameForWindows(post, folder + "/" + name + ".md", problems);
    Path contentFolder = FileNames.resolve(content, site.folder());
    if (contentFolder == null
        || FileNames.resolve("./" + folder + "/" + name, contentFolder) == null) {
      throw new ProblemException(
          ProblemKind.BAD_FILE_NAME,
          post.position().locate(),
          "this post's section, bundle or file name has a character that no file name may have");
    }
    site.config().warnIfUnmounted(contentFolder.resolve(folder), project.problems());
    return new PagePath(site, contentFolder, folder, name, bundle != null);
  }

  /** An absolute base dir whose parent is missing too was written for another machine. */
  private void refuseForeignPath(Post post, Site site) {
    Assignment written = post.options().first("HUGO_BASE_DIR");
    Path parent = site.folder().getParent();
    if (written != null
        && written.value().matches("\"?(?:[/\\\\~]|[A-Za-z]:).*")
        && (parent == null || !project.disk().isFolder(parent))) {
      throw new ProblemException(
          ProblemKind.NO_SITE,
          written.at().locate(),
          "neither "
              + written.value()
              + " nor the folder above it exists on this machine; pass --base-dir, write a relative path, or map this one under [paths] in oxhugo.toml");
    }
  }

  private static void checkNameForWindows(Post post, String path, Problems problems) {
    String objection = Windows.objectionTo(path.replace(File.separatorChar, '/'));
    if (objection == null) {
      return;
    }
    Location at = post.position().locate();
    String advice = "; give the post another section, bundle or EXPORT_FILE_NAME";
    if (Windows.IS_THIS_SYSTEM) {
      throw new ProblemException(ProblemKind.BAD_FILE_NAME, at, objection + advice);
    }
    String message = objection + ", so this page cannot be written or checked out there" + advice;
    problems.add(Problem.warning(ProblemKind.BAD_FILE_NAME, at, message).asNotice());
  }

  /**
   * The file name for a post: the name given, less its folders and an extension that is no
   * language.
   */
  static String pageName(String given) {
    String name = FileNames.lastPart(given);
    boolean localizedIndex =
        (name.startsWith("index.") || name.startsWith("_index.")) && !languageOf(name).isEmpty();
    return localizedIndex ? name : FileNames.withoutExtension(name);
  }

  /** A suffix such as {@code es} or {@code zh-cn}, or "". */
  private static String languageOf(String name) {
    String suffix = FileNames.extension(name);
    int dash = suffix.indexOf('-');
    boolean language =
        (dash < 0 ? suffix.length() : dash) == 2
            && Chars.isAsciiLetter(suffix.charAt(0))
            && Chars.isAsciiLetter(suffix.charAt(1));
    return language && !suffix.equals("md") ? suffix : "";
  }

  private void warnOfDroppedLanguage(Post post, String name, Site site, Problems problems) {
    Assignment given =
        post.isSubtree()
            ? post.entry().property("EXPORT_FILE_NAME")
            : post.options().first("EXPORT_FILE_NAME");
    String language = given == null || !languageOf(name).isEmpty() ? "" : languageOf(given.value());
    if (given != null && site.config().hasLanguage(language, project.problems())) {
      problems.warning(
          ProblemKind.LANGUAGE_DROPPED,
          given.at().locate(),
          "`."
              + language
              + "` is taken for an extension and dropped, as with ox-hugo; write `"
              + given.value()
              + ".md` for a page in that language");
    }
  }

  /**
   * As index.md, the page would make its section a leaf bundle, in which Hugo builds no other page.
   */
  private boolean wouldHideOthers(Post post, Site site) {
    Settings settings = post.options().settings();
    if (settings.get(SiteSettings.SECTION_FROM_FOLDER)
        && !post.isSubtree()
        && project.disk().sourcesIn(post.file().folder()).stream()
            .anyMatch(source -> !source.startsWith("index."))) {
      return true;
    }
    String section = tidy(section(post, settings));
    if (project
        .shared(Sections.class, unused -> new Sections())
        .holdingPages(this, post)
        .contains(section)) {
      return true;
    }
    Path folder =
        FileNames.resolve(
            "./" + section,
            site.folder()
                .resolve(
                    site.config()
                        .contentDir(project.problems())
                        .orElse(settings.get(SiteSettings.CONTENT_FOLDER))));
    // A folder further down that has an index and more is a bundle with resources of its own.
    return folder != null
        && !section.contains("/")
        && project.disk().list(folder).stream()
            .anyMatch(
                name ->
                    name.endsWith(".md")
                        && !name.startsWith("index.")
                        && !name.startsWith("_index."));
  }

  /** The folders that hold a post other than their own index, at any depth, for each notebook. */
  private static final class Sections {
    private final Map<Notebook, Set<String>> known = new HashMap<>();

    synchronized Set<String> holdingPages(PagePaths paths, Post around) {
      return known.computeIfAbsent(
          around.project().notebookOf(around.file()), paths::sectionsWithPages);
    }
  }

  private Set<String> sectionsWithPages(Notebook notebook) {
    Set<String> sections = new HashSet<>();
    for (PostFile file : notebook.files()) {
      for (Post post : file.posts()) {
        if (!post.isExported()) {
          continue;
        }
        String bundle = bundle(post);
        boolean index = post.name().equals("index") || post.name().startsWith("index.");
        String path =
            tidy(
                section(post, post.options().settings())
                    + "/"
                    + (bundle == null ? "" : bundle)
                    + (index ? "" : "/" + post.name()));
        if (!path.isEmpty()) {
          sections.add("");
        }
        for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
          sections.add(path.substring(0, slash));
        }
      }
    }
    return sections;
  }

  private String section(Post post, Settings settings) {
    String section = settings.get(SiteSettings.SECTION);
    if (settings.get(SiteSettings.SECTION_FROM_FOLDER)
        && !(post.isRoamNode() && post.isInPrivateFile())
        && settings.origin(SiteSettings.SECTION).layer().compareTo(Origin.Layer.CONFIG_FILE) <= 0) {
      String mirrored = FileNames.relative(project.rootOf(post.file()), post.file().folder());
      if (!mirrored.isEmpty()) {
        section = settings.isSet(SiteSettings.SECTION) ? section + "/" + mirrored : mirrored;
      }
    }
    String fragments =
        post.isSubtree()
            ? concatenated(post.entry(), "EXPORT_HUGO_SECTION_FRAG", "EXPORT_HUGO_SECTION*")
            : null;
    return fragments == null ? section : section + "/" + fragments;
  }

  private static @Nullable String bundle(Post post) {
    String nested = post.isSubtree() ? concatenated(post.entry(), "EXPORT_HUGO_BUNDLE") : null;
    return nested != null || post.isRoamNode() ? nested : post.options().value("HUGO_BUNDLE");
  }

  /** The values of a property on the way down to an entry, as a path. It may have older names. */
  private static @Nullable String concatenated(Entry entry, String... names) {
    String path = null;
    for (Entry at = entry; at != null && at.headline() != null; at = at.parent()) {
      Assignment part = null;
      for (int i = 0; part == null && i < names.length; i++) {
        part = at.property(names[i]);
      }
      if (part != null) {
        path = path == null ? part.value() : part.value() + "/" + path;
      }
    }
    return path;
  }

  private static String tidy(String path) {
    List<String> parts = Strings.split(path, '/');
    for (int i = 0; i < parts.size(); i++) {
      parts.set(i, CharacterNames.trimmed(parts.get(i)));
    }
    parts.removeAll(List.of("", "."));
    return String.join("/", parts);
  }

  /** Refuses a post that would get round its site's publish tags by lying outside the site. */
  private static void checkGoverned(Post post, Site site) {
    if (post.file().folder().startsWith(site.folder())) {
      return;
    }
    Settings own = post.options().settings();
    if (PublishTags.of(post.project().settingsOf(site)).unlessSetIn(own).areRequired()
        && !PublishTags.of(own).areRequired()) {
      throw new ProblemException(
          ProblemKind.PRIVATE_DOUBT,
          Location.startOf(post.file().path()),
          "the site has publish-tags, but its oxhugo.toml does not govern this file; name the file's folder in `sources` and export from the site, or pass --config");
    }
  }
}

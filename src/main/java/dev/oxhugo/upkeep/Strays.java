package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.update.EarlierExports;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Names the files in a site that show private text, and that stay because oxhugo cannot prove that
 * it wrote them: the manifest may have been lost, merged, or never have known them.
 */
public final class Strays {
  /** Among more pages of other origin than this, only those at a private post's path are read. */
  private static final int MOST_READ = 300;

  private final SourceSet sources;
  private final Disk disk;
  private final EarlierExports history;
  private final Set<Path> reported = new HashSet<>();
  private final Map<Path, Visibility> found = new TreeMap<>();

  /** Those of them that share no words with their post, and so may be written by hand. */
  private final Set<Path> byPathAlone = new HashSet<>();

  private Strays(SourceSet sources, List<FileResult> files) {
    this.sources = sources;
    this.disk = sources.project().disk();
    this.history = new EarlierExports(sources.pageReader());
    files.forEach(file -> reported.add(file.file()));
  }

  /** For after a run that has dealt with some {@code files}. */
  public static List<Problem> in(SourceSet sources, List<FileResult> files) {
    Strays strays = new Strays(sources, files);
    for (Path folder : sources.sites()) {
      if (sources.project().reader().allows(folder)) {
        strays.findPages(sources.project().site(folder));
      }
    }
    strays.findAssets();
    List<Problem> warnings = new ArrayList<>();
    for (Map.Entry<Path, Visibility> stray : strays.found.entrySet()) {
      sources.project().reader().journal().noteUnrepeatable();
      Location line = stray.getValue().line().locate();
      Problem warning =
          Problem.warning(
              ProblemKind.EXPOSED_FILE,
              Location.startOf(stray.getKey()),
              "this file seems to show what "
                  + FileNames.name(line.file())
                  + ":"
                  + line.line()
                  + " keeps off the site ("
                  + stray.getValue().explain()
                  + "), but oxhugo cannot prove that it wrote it; delete it");
      warnings.add(strays.byPathAlone.contains(stray.getKey()) ? warning.asNotice() : warning);
    }
    return warnings;
  }

  private boolean isUnknown(Path file, Site site) {
    return !reported.contains(disk.real(file)) && !history.knows(site.folder(), file);
  }

  private void findPages(Site site) {
    List<Path> others = sources.hugoOf(site).otherFiles();
    others.removeIf(file -> !FileNames.name(file).endsWith(".md") || !isUnknown(file, site));
    if (others.isEmpty()) {
      return;
    }
    List<PostFile> files = new ArrayList<>(sources.opened().values());
    files.addAll(skippedNamesakes(others));
    Set<Path> unknown = new HashSet<>(others);
    Map<Path, Visibility> atPrivatePaths = new HashMap<>();
    List<Post> hidden = new ArrayList<>();
    for (PostFile file : files) {
      for (Post post : file.posts()) {
        if (PrivatePosts.isMadePrivate(post) && unknown.contains(post.pageFileIfAny())) {
          atPrivatePaths.put(post.pageFile(), post.privacy());
        }
        if (!post.visibility().isPublic()) {
          hidden.add(post);
        }
      }
    }
    findByWords(
        unknown.size() <= MOST_READ ? unknown : atPrivatePaths.keySet(),
        files,
        hidden,
        atPrivatePaths.keySet());
    atPrivatePaths.forEach(
        (page, verdict) -> {
          // An excluded path may hold files that never were posts.
          if (!verdict.reason().skipsFile() && found.putIfAbsent(page, verdict) == null) {
            byPathAlone.add(page);
          }
        });
  }

  /** Skipped files are not read otherwise. */
  private List<PostFile> skippedNamesakes(List<Path> pages) {
    Set<String> names = new HashSet<>();
    pages.forEach(page -> names.add(WrittenPage.nameOf(page.toString().replace('\\', '/'))));
    List<PostFile> files = new ArrayList<>();
    for (Path path : sources.skipped()) {
      boolean named =
          names.contains(NoteName.of(path).slug())
              || names.contains(Strings.lower(FileNames.base(FileNames.name(path))));
      PostFile file =
          named || sources.skipped().size() <= MOST_READ ? sources.project().tryOpen(path) : null;
      if (file != null) {
        files.add(file);
      }
    }
    return files;
  }

  private void findByWords(
      Set<Path> unknown, List<PostFile> files, List<Post> hidden, Set<Path> suspects) {
    Map<Path, WrittenPage> pages = new HashMap<>();
    for (Path file : unknown) {
      WrittenPage page = WrittenPage.read(file, sources.pageReader());
      if (page != null) {
        pages.put(file, page);
      }
    }
    PageOrigins origins = new PageOrigins(pages.values());
    hidden.forEach(post -> origins.search(post.holder(), post.span()));
    boolean suspect = origins.hasHiddenText();
    for (PostFile file : files) {
      for (Post post : file.posts()) {
        suspect = suspect || origins.mayBeOf(post);
      }
    }
    if (suspect) {
      files.forEach(origins::search);
      pages.forEach(
          (file, page) -> {
            // With the title of a public post, it is an old page of that post.
            Visibility verdict =
                suspects.contains(file) || origins.hasOpenTitle(page)
                    ? origins.ofAnyText(page)
                    : origins.ofPost(page);
            if (verdict != null) {
              found.put(file, verdict);
            }
          });
    }
  }

  private void findAssets() {
    Set<String> used = new HashSet<>();
    reported.forEach(file -> used.add(FileNames.name(file)));
    List<Path> bundles = new ArrayList<>();
    found.keySet().forEach(page -> bundles.add(page.resolve("..").normalize()));
    FileLinks links = new FileLinks(sources.opened().values());
    for (String name : links.names()) {
      List<FileLinks.Found> all = used.contains(name) ? List.of() : links.to(name);
      boolean shown = false;
      for (FileLinks.Found link : all) {
        shown = shown || link.verdict().isPublic();
      }
      for (FileLinks.Found link : shown ? List.<FileLinks.Found>of() : all) {
        findCopies(link, name, bundles);
      }
    }
  }

  /** A link to the file itself names no copy, but something that the writer put there. */
  private void findCopies(FileLinks.Found link, String name, List<Path> strayBundles) {
    PostFile file = link.file();
    Settings settings = file.context().options().settings();
    Site site = sources.project().siteFor(file.file(), settings);
    Path original = FileNames.resolve(link.path(), file.file().folder());
    if (site == null
        || original == null
        || (link.path().startsWith("/") && !disk.exists(original))) {
      return;
    }
    List<Path> folders = new ArrayList<>(strayBundles);
    folders.add(
        site.folder().resolve("static").resolve(settings.get(SiteSettings.STATIC_SUBDIRECTORY)));
    for (Entry at = link.entry(); at != null; at = at.parent()) {
      Post post = file.postAround(at);
      if (post != null && post.pageFileIfAny() != null && post.path().inBundle()) {
        folders.add(post.path().directory());
      }
    }
    for (Path folder : folders) {
      Path copy = FileNames.resolve("./" + name, folder);
      if (copy != null
          && !copy.equals(original)
          && sources.project().reader().allows(folder)
          && disk.listOutput(folder).contains(name)
          && isUnknown(copy, site)) {
        found.put(copy, link.verdict());
      }
    }
  }
}

package dev.oxhugo.upkeep;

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
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.Strings;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Names the files in a site that show private text, and that stay because oxhugo cannot prove that
 * it wrote them: the manifest may have been lost, merged, or never have known them.
 */
public final class Strays {
  /** Among more pages of other origin than this, only those at a private post's path are read. */
  private static final int MOST_READ = 300;

  private final SourceSet sources;
  private final Disk disk;
  private final Set<Path> reported = new HashSet<>();
  private final Set<Path> bundles = new HashSet<>();
  private final Map<Path, Visibility> found = new TreeMap<>();

  /** Those of them that share no words with their post, and so may be written by hand. */
  private final Set<Path> byPathAlone = new HashSet<>();

  /** Whether the run found none of its files in place. */
  private boolean fresh = true;

  private Strays(SourceSet sources, List<FileResult> files) {
    this.sources = sources;
    this.disk = sources.project().disk();
    for (FileResult file : files) {
      reported.add(file.file());
      fresh &= file.status() == FileResult.Status.CREATED;
      if (file.status() != FileResult.Status.CREATED
          && FileNames.name(file.file()).contains("index.")) {
        bundles.add(file.file().resolve("..").normalize());
      }
    }
  }

  /**
   * For after a run that has dealt with some {@code files}, and in which some posts have failed.
   */
  public static List<Problem> in(
      SourceSet sources, List<FileResult> files, Set<Post> failed, boolean complete) {
    Strays strays = new Strays(sources, files);
    for (Path folder : sources.sites()) {
      if (sources.project().reader().allows(folder)) {
        strays.findPages(sources.project().site(folder), failed);
      }
    }
    strays.findAssets(complete);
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
    return !reported.contains(disk.real(file)) && !sources.history().knows(site.folder(), file);
  }

  private void findPages(Site site, Set<Post> failed) {
    Set<Path> suspects = new HashSet<>();
    List<Path> others = sources.hugoOf(site).otherFiles();
    for (Post post : failed) {
      Path page = post.pageFileIfAny();
      if (page != null && page.startsWith(site.folder()) && page.toFile().isFile()) {
        others.add(page);
        suspects.add(page);
      }
    }
    others.removeIf(file -> !FileNames.name(file).endsWith(".md") || !isUnknown(file, site));
    if (others.isEmpty() || (suspects.isEmpty() && !sources.hidesAnything())) {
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
    suspects.retainAll(unknown);
    suspects.addAll(atPrivatePaths.keySet());
    findByWords(unknown.size() <= MOST_READ ? unknown : suspects, files, hidden, suspects);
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
    boolean suspect = origins.hasHiddenText() || !suspects.isEmpty();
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

  private void findAssets(boolean complete) {
    // A quick export of one post looks only where it has written.
    boolean wide = reported.isEmpty() || (complete && !fresh);
    Set<Path> folders = new HashSet<>(bundles);
    found.keySet().forEach(page -> folders.add(page.resolve("..").normalize()));
    for (PostFile file : sources.files()) {
      Settings settings = file.context().options().settings();
      Site site = sources.project().siteFor(file.file(), settings);
      if (site != null) {
        folders.add(DraftAssets.copiesFolder(site, settings));
      }
      Post first = file.posts().isEmpty() ? null : file.posts().get(0);
      if (wide && first != null && first.pageFileIfAny() != null) {
        folders.add(first.path().contentFolder());
      }
    }
    List<Path> others = new ArrayList<>();
    Set<Path> walked = new HashSet<>();
    folders.forEach(folder -> addOthers(folder, walked, others));
    if (others.isEmpty()) {
      return;
    }
    FileLinks links =
        new FileLinks(
            sources.skipped().size() <= MOST_READ
                ? sources.withSkipped()
                : sources.opened().values());
    // The run may have struck a file from the manifest.
    EarlierExports now = new EarlierExports(sources.pageReader());
    for (Path file : others) {
      Visibility verdict = ofBundleAround(file);
      verdict = verdict != null ? verdict : hidingAll(links.to(FileNames.name(file)), file);
      if (verdict != null && !isInUse(file, now)) {
        found.put(file, verdict);
      }
    }
  }

  private @Nullable Visibility ofBundleAround(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Path index = folder.resolve("index.md");
      if (found.containsKey(index) && !byPathAlone.contains(index)) {
        return found.get(index);
      }
    }
    return null;
  }

  private boolean isInUse(Path asset, EarlierExports history) {
    for (Path site : sources.sites()) {
      for (Path user : history.pagesUsing(site, asset)) {
        WrittenPage page = WrittenPage.read(user);
        if (page != null && KeptPages.shows(page, user, asset)) {
          return true;
        }
      }
    }
    return false;
  }

  private void addOthers(Path folder, Set<Path> walked, List<Path> others) {
    if (!sources.project().reader().allows(folder) || !walked.add(disk.realFolder(folder))) {
      return;
    }
    for (String name : disk.listOutput(folder)) {
      Path file = name.endsWith(".md") ? null : FileNames.resolve("./" + name, folder);
      if (file == null || reported.contains(disk.realFolder(folder).resolve(file.getFileName()))) {
        continue;
      }
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
        addOthers(file, walked, others);
      } else {
        others.add(file);
      }
    }
  }

  /**
   * The verdict on some links that name a file, if all are hidden and it seems a copy. A link to
   * the file itself, or to its address, names something that the writer put there.
   */
  private @Nullable Visibility hidingAll(List<FileLinks.Found> links, Path file) {
    Visibility verdict = null;
    for (FileLinks.Found link : links) {
      Path original = FileNames.resolve(link.path(), link.file().file().folder());
      verdict = link.verdict();
      if (verdict.isPublic()
          || original == null
          || disk.real(original).equals(disk.real(file))
          || (link.path().startsWith("/") && !disk.exists(original))) {
        return null;
      }
    }
    return verdict;
  }
}

package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.file.AssetContent;
import dev.oxhugo.output.update.EarlierExports;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the copies that no page in the manifest uses, of files that only hidden text links to. */
final class StrayAssets {
  private final SourceSet sources;
  private final Disk disk;
  private final Set<Path> reported;
  private final Map<Path, Strays.Stray> strayPages;

  /** Where oxhugo puts copies, as real paths. */
  private final Set<Path> ownFolders = new HashSet<>();

  private final Set<Path> walked = new HashSet<>();
  private final List<Path> others = new ArrayList<>();

  /** {@code reported} has the real paths of the files that the run has dealt with. */
  StrayAssets(SourceSet sources, Set<Path> reported, Map<Path, Strays.Stray> strayPages) {
    this.sources = sources;
    this.disk = sources.project().disk();
    this.reported = reported;
    this.strayPages = strayPages;
  }

  Map<Path, Strays.Stray> find(List<FileResult> files, boolean complete) {
    listOthers(files, complete);
    Map<Path, Strays.Stray> found = new HashMap<>();
    if (others.isEmpty()) {
      return found;
    }
    boolean fewSkipped = sources.skipped().size() <= Strays.MOST_READ;
    FileLinks links = new FileLinks(fewSkipped ? sources.withSkipped() : sources.opened().values());
    // The run may have struck a file from the manifest.
    EarlierExports now = new EarlierExports(sources.pageReader());
    for (Path file : others) {
      Visibility verdict = ofBundleAround(file);
      verdict = verdict != null ? verdict : hidingAll(links.to(FileNames.name(file)), file);
      if (verdict != null && !isInUse(file, now)) {
        found.put(file, new Strays.Stray(verdict, true));
      }
    }
    return found;
  }

  private void listOthers(List<FileResult> files, boolean complete) {
    boolean anyExisted = false;
    for (FileResult file : files) {
      boolean existed = file.status() != FileResult.Status.CREATED;
      anyExisted |= existed;
      if (existed && FileNames.name(file.file()).startsWith("index.")) {
        ownFolders.add(file.file().resolve("..").normalize());
      }
    }
    // A quick export of one post looks only where it has written.
    boolean wide = files.isEmpty() || !strayPages.isEmpty() || (complete && anyExisted);
    Set<Path> content = new HashSet<>();
    for (PostFile file : sources.opened().values()) {
      Settings settings = file.context().options().settings();
      Site site = sources.project().siteFor(file.file(), settings);
      if (site != null) {
        ownFolders.add(disk.realFolder(DraftAssets.copiesFolder(site, settings)));
      }
      Post first = file.posts().isEmpty() ? null : file.posts().get(0);
      if (wide && first != null && first.pageFileIfAny() != null) {
        content.add(first.path().contentFolder());
      }
    }
    content.forEach(this::walk);
    ownFolders.forEach(this::walk);
  }

  private void walk(Path folder) {
    if (!sources.project().reader().allows(folder) || !walked.add(disk.realFolder(folder))) {
      return;
    }
    for (String name : disk.listOutput(folder)) {
      Path file = name.endsWith(".md") ? null : FileNames.resolve("./" + name, folder);
      if (file == null || reported.contains(disk.realFolder(folder).resolve(file.getFileName()))) {
        continue;
      }
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
        walk(file);
      } else {
        others.add(file);
      }
    }
  }

  private @Nullable Visibility ofBundleAround(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Strays.Stray index = strayPages.get(folder.resolve("index.md"));
      if (index != null && index.sure()) {
        return index.verdict();
      }
    }
    return null;
  }

  /** The verdict on the links to a file's original, if there are any and all are hidden. */
  private @Nullable Visibility hidingAll(List<FileLinks.Found> links, Path file) {
    Visibility verdict = null;
    for (FileLinks.Found link : links) {
      Path original = FileNames.resolve(link.path(), link.file().file().folder());
      // A link to the file itself, or to its address, names what the writer put there.
      if (original == null
          || disk.real(original).equals(disk.real(file))
          || (link.path().startsWith("/") && !disk.exists(original))) {
        return null;
      }
      if (isCopyOf(original, file)) {
        verdict = link.verdict();
        if (verdict.isPublic()) {
          return null;
        }
      }
    }
    return verdict;
  }

  /** Without an original to compare, only the place can tell it from a namesake. */
  private boolean isCopyOf(Path original, Path file) {
    if (!sources.project().reader().allows(original) || original.toFile().length() == 0) {
      return ownFolders.stream().anyMatch(disk.real(file)::startsWith) || !liesInBundle(file);
    }
    try {
      return original.toFile().length() == file.toFile().length()
          && new AssetContent(original.toFile(), false)
              .hash()
              .equals(new AssetContent(file.toFile(), false).hash());
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean liesInBundle(Path file) {
    boolean found = Files.exists(file.resolveSibling("_index.md"));
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      found = found || Files.exists(folder.resolve("index.md"));
    }
    return found;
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
}

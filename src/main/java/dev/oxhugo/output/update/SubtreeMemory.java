package dev.oxhugo.output.update;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.file.RealPaths;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.util.Groups;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Remembers which Org files held subtree posts. Their pages' entries mostly show it, so the
 * manifest gets a line of its own only where they do not.
 */
final class SubtreeMemory {
  private SubtreeMemory() {}

  /** Whether some pages of an Org file are not the one page that the file as a whole would give. */
  static boolean showSubtrees(
      List<ManifestEntry> pages, Path orgFile, String title, SiteWriter site) {
    for (ManifestEntry entry : pages) {
      if (!isNamedAfter(entry, orgFile)) {
        // The file may have had an #+export_file_name:, and then the page has the file's title.
        Path file = site.resolve(entry.path());
        WrittenPage page = file == null ? null : WrittenPage.read(file);
        if (page == null
            || !WrittenPage.letters(page.value("title")).equals(WrittenPage.letters(title))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNamedAfter(ManifestEntry page, Path orgFile) {
    String name = UnicodeNames.composed(page.owner());
    return name.equals(UnicodeNames.composed(FileNames.base(FileNames.name(orgFile))))
        || name.equals(UnicodeNames.composed(NoteName.of(orgFile).slug()));
  }

  /** The Org files that need a line in the manifest whose entries are {@code next}. */
  static Set<String> update(
      SiteWriter site,
      Manifest manifest,
      List<ManifestEntry> next,
      SourceNames names,
      PruneScope scope,
      SourceFacts facts) {
    Map<String, List<ManifestEntry>> after = new HashMap<>();
    addPages(next, after);
    Map<String, List<ManifestEntry>> before = new HashMap<>();
    for (List<ManifestEntry> entries : manifest.files()) {
      addPages(entries, before);
    }
    Set<String> sources = new HashSet<>(manifest.subtreeSources());
    sources.addAll(before.keySet());
    sources.addAll(after.keySet());
    for (Path file : facts.files()) {
      if (mayPassForPost(file, site.root(), site.realPaths(), facts)) {
        sources.add(site.sourceKey(file));
      }
    }
    Set<String> marked = new HashSet<>();
    for (String source : sources) {
      Path file = names.fileOf(source);
      if (file != null && facts.wasRead(file)) {
        String title = facts.titleOverSubtrees(file);
        if (title != null
            && !showSubtrees(after.getOrDefault(source, List.of()), file, title, site)) {
          marked.add(source);
        }
      } else if (manifest.subtreeSources().contains(source)) {
        if (!scope.isGone(source)) {
          marked.add(source);
        }
      } else if (!after.containsKey(source)
          && !scope.isGone(source)
          && !scope.isExported(source)
          && lostSubtrees(source, before.getOrDefault(source, List.of()), site)) {
        marked.add(source);
      }
    }
    return marked;
  }

  /** Whether a site that gets no page needs a manifest all the same. */
  static boolean isNeeded(Path root, RealPaths realPaths, SourceFacts facts) {
    for (Path file : facts.files()) {
      if (mayPassForPost(file, root, realPaths, facts)) {
        return Files.isDirectory(root);
      }
    }
    return false;
  }

  /** Also true of a file whose posts gave no page, because they failed or are not for export. */
  private static boolean mayPassForPost(
      Path file, Path root, RealPaths realPaths, SourceFacts facts) {
    Path site = facts.titleOverSubtrees(file) == null ? null : facts.siteOf(file);
    return site != null && realPaths.folder(site).equals(root);
  }

  /** For a file outside this run whose last post has moved to a file within it. */
  private static boolean lostSubtrees(String source, List<ManifestEntry> pages, SiteWriter site) {
    Path file = site.resolve(source);
    return file != null
        && !pages.isEmpty()
        && !isNamedAfter(pages.get(0), file)
        && Files.exists(file);
  }

  private static void addPages(
      List<ManifestEntry> entries, Map<String, List<ManifestEntry>> bySource) {
    for (ManifestEntry entry : entries) {
      if (entry.kind() == FileResult.Kind.PAGE) {
        Groups.of(bySource, entry.source()).add(entry);
      }
    }
  }
}

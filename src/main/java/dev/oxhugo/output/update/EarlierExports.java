package dev.oxhugo.output.update;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.io.UnicodeNames;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.output.file.RealPaths;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.manifest.Manifest;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.output.manifest.ManifestMark;
import dev.oxhugo.output.manifest.PrivateName;
import dev.oxhugo.output.plan.SourceMarks;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.ExportHistory;
import dev.oxhugo.util.Groups;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers from each site's manifest, which it reads when first asked. The journal need not know: an
 * export notes the manifest that it leaves, and that one gives the same pages.
 */
public final class EarlierExports implements ExportHistory {
  private final InputReader reader;
  private final RealPaths realPaths = new RealPaths();
  private final Map<Path, SiteRecord> sites = new HashMap<>();

  public EarlierExports(InputReader reader) {
    this.reader = reader;
  }

  /** {@code pages} and {@code marked} go by {@link #nameOf} an Org file. */
  private record SiteRecord(
      SiteWriter site,
      @Nullable Manifest manifest,
      Map<String, List<ManifestEntry>> pages,
      Set<String> marked,
      boolean hasPrivateNames) {
    List<ManifestEntry> entries(Path file) {
      String key = site.key(site.realPaths().entry(file));
      return manifest == null ? List.of() : manifest.entries(key);
    }
  }

  @Override
  public synchronized boolean wrote(Path site, Path page) {
    for (ManifestEntry entry : recordOf(site).entries(page)) {
      if (entry.kind() == FileResult.Kind.PAGE) {
        return true;
      }
    }
    return false;
  }

  /** Whether the manifest has a page or an asset. */
  public synchronized boolean knows(Path site, Path file) {
    return !recordOf(site).entries(file).isEmpty();
  }

  /** The folders of the Org files that gave a site its pages. */
  public synchronized Set<Path> sourceFolders(Path site) {
    SiteRecord record = recordOf(site);
    Set<String> keys = new HashSet<>();
    for (List<ManifestEntry> entries : record.pages().values()) {
      String source = entries.get(0).source();
      keys.add(source.substring(0, source.lastIndexOf('/') + 1));
    }
    Set<Path> folders = new HashSet<>();
    for (String key : keys) {
      Path folder = record.site().resolve(key);
      if (folder != null) {
        folders.add(folder);
      }
    }
    return folders;
  }

  /** Whether a page has the content that the manifest records for it. */
  public synchronized boolean isAsWritten(Path site, Path page) {
    SiteRecord record = recordOf(site);
    Manifest manifest = record.manifest();
    try {
      return manifest != null
          && !record.entries(page).isEmpty()
          && manifest.wrote(
              record.entries(page).get(0).path(),
              record.site().locate(page),
              ContentHash.of(page.toFile()));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** A page that an export wrote, by its real path. */
  public record Written(Path file, Path source, String post) {}

  public synchronized List<Written> pagesOf(Path site) {
    SiteRecord record = recordOf(site);
    List<Written> all = new ArrayList<>();
    for (List<ManifestEntry> entries : record.pages().values()) {
      for (ManifestEntry entry : entries) {
        Path page = record.site().resolve(entry.path());
        Path source = record.site().resolve(entry.source());
        if (page != null && source != null) {
          all.add(new Written(page, source, entry.owner()));
        }
      }
    }
    return all;
  }

  /** The assets that a page used, each as its real path. */
  public synchronized List<Path> assetsOf(Path site, Path page) {
    SiteRecord record = recordOf(site);
    String key = record.site().key(realPaths.entry(page));
    List<Path> assets = new ArrayList<>();
    for (List<ManifestEntry> entries :
        record.manifest() == null ? List.<List<ManifestEntry>>of() : record.manifest().files()) {
      for (ManifestEntry entry : entries) {
        if (entry.kind() == FileResult.Kind.ASSET && entry.page().equals(key)) {
          assets.add(record.site().root().resolve(entry.path()));
        }
      }
    }
    return assets;
  }

  /** The pages that used an asset, each as its real path. */
  public synchronized List<Path> pagesUsing(Path site, Path asset) {
    SiteRecord record = recordOf(site);
    List<Path> pages = new ArrayList<>();
    for (ManifestEntry entry : record.entries(asset)) {
      Path page = record.site().resolve(entry.page());
      if (page != null) {
        pages.add(page);
      }
    }
    return pages;
  }

  @Override
  public synchronized boolean heldSubtreePosts(Path site, Path orgFile, String title) {
    SiteRecord record = recordOf(site);
    if (record.pages().isEmpty() && record.marked().isEmpty()) {
      return false;
    }
    String source = record.site().sourceKey(orgFile);
    String name = UnicodeNames.composed(source);
    if (record.hasPrivateNames()
        && !record.pages().containsKey(name)
        && !record.marked().contains(name)) {
      name = PrivateName.of(source);
    }
    return record.marked().contains(name)
        || showSubtrees(
            record.pages().getOrDefault(name, List.of()), orgFile, title, record.site());
  }

  /**
   * Older manifests do not mark every such file. Whether some of its pages are not the one page
   * that the file as a whole would give.
   */
  private static boolean showSubtrees(
      List<ManifestEntry> pages, Path orgFile, String title, SiteWriter site) {
    for (ManifestEntry entry : pages) {
      if (!SourceMarks.isNamedAfter(entry, orgFile)) {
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

  @Override
  public synchronized boolean guarded(Path site, String setupName) {
    Manifest manifest = recordOf(site).manifest();
    return manifest != null
        && manifest.marks().contains(new ManifestMark(ManifestMark.Fact.GUARDS, setupName));
  }

  private SiteRecord recordOf(Path folder) {
    SiteRecord record = sites.get(folder);
    if (record == null) {
      record = read(folder);
      sites.put(folder, record);
    }
    return record;
  }

  private SiteRecord read(Path folder) {
    SiteWriter site = SiteWriter.forReading(folder, realPaths);
    if (!reader.allows(folder)) {
      return new SiteRecord(site, null, Map.of(), Set.of(), false);
    }
    Manifest manifest = Manifest.read(site, new Problems());
    Map<String, List<ManifestEntry>> pages = new HashMap<>();
    Set<String> marked = new HashSet<>();
    boolean hidden = false;
    for (List<ManifestEntry> entries : manifest.files()) {
      ManifestEntry entry = entries.get(0);
      if (entry.kind() == FileResult.Kind.PAGE) {
        Groups.of(pages, nameOf(entry.source())).add(entry);
        hidden |= PrivateName.in(entry.source()) != null;
      }
    }
    for (ManifestMark mark : manifest.marks()) {
      if (mark.fact() == ManifestMark.Fact.SUBTREES) {
        marked.add(nameOf(mark.name()));
        hidden |= PrivateName.in(mark.name()) != null;
      }
    }
    return new SiteRecord(site, manifest, pages, marked, hidden);
  }

  private static String nameOf(String written) {
    String hidden = PrivateName.in(written);
    return hidden != null ? hidden : UnicodeNames.composed(written);
  }
}

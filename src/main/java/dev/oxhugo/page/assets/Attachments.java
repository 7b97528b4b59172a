package dev.oxhugo.page.assets;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.report.Location;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Site;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the files of {@code attachment:} links. */
public final class Attachments {
  private Attachments() {}

  /**
   * The path of an attachment from the Org file's folder: by the nearest DIR or ID that has it,
   * else that of its earlier copy in the site.
   */
  public static String pathOf(Link link, Post post, Settings settings) {
    Disk disk = post.project().disk();
    Path own = post.file().folder();
    List<Path> candidates = candidates(link, post, settings);
    for (Path path : candidates) {
      if (disk.exists(path)) {
        return FileNames.relative(own, path);
      }
    }
    for (Path copy : placesOfCopies(link, post, settings, candidates)) {
      if (disk.isFile(copy)) {
        return FileNames.relative(own, copy);
      }
    }
    // The page will show this path, so it must tell nothing of the folders around the Org files.
    return !candidates.isEmpty() && candidates.get(0).startsWith(own)
        ? FileNames.relative(own, candidates.get(0))
        : link.path();
  }

  private static List<Path> candidates(Link link, Post post, Settings settings) {
    Location written = link.span().locate();
    PostFile origin = post.project().tryOpen(written.file());
    OrgFile file = origin != null ? origin.file() : post.file();
    int offset = Content.writtenAt(link);
    List<Path> candidates = new ArrayList<>();
    for (Entry entry = file.entryAt(offset >= 0 ? offset : lineStart(file, written.line()));
        entry != null;
        entry = entry.parent()) {
      for (String folder : folders(entry, settings)) {
        Path path =
            settings.get(SiteSettings.PATHS).resolve(folder + "/" + link.path(), file.folder());
        if (path != null) {
          candidates.add(path);
        }
      }
    }
    return candidates;
  }

  /**
   * In a bundle, a copy kept the folders of its id if the attachments lay beside the Org file. What
   * Emacs called the folder above those is not known.
   */
  private static List<Path> placesOfCopies(
      Link link, Post post, Settings settings, List<Path> candidates) {
    String name = FileNames.lastPart(link.path());
    List<Path> places = new ArrayList<>();
    if (post.path().inBundle()) {
      Path bundle = post.path().directory();
      for (Path path : candidates) {
        int names = path.getNameCount();
        Path belowIdDir = path.subpath(Math.max(0, names - 3), names);
        for (String idDir : post.project().disk().list(bundle)) {
          places.add(bundle.resolve(idDir).resolve(belowIdDir));
        }
        if (path.startsWith(post.file().folder())) {
          places.add(bundle.resolve(post.file().folder().relativize(path)));
        }
      }
      addIfPossible(places, "./" + name, bundle);
    }
    Site site = post.path().site();
    String staticDir = site.config().staticDir(post.project().problems());
    addIfPossible(
        places,
        staticDir + "/" + settings.get(SiteSettings.STATIC_SUBDIRECTORY) + "/" + name,
        site.folder());
    return places;
  }

  private static void addIfPossible(List<Path> places, String name, Path folder) {
    Path place = FileNames.resolve(name, folder);
    if (place != null) {
      places.add(place);
    }
  }

  private static List<String> folders(Entry entry, Settings settings) {
    List<String> folders = new ArrayList<>();
    for (String key : List.of("DIR", "ATTACH_DIR")) {
      Assignment folder = entry.parent() == null ? entry.inherited(key) : entry.property(key);
      if (folder != null) {
        folders.add(folder.value());
      }
    }
    Assignment id = entry.property("ID");
    for (int split : List.of(2, 6)) {
      // Org splits a UUID after two characters, and a timestamp after the month.
      if (id != null && id.value().length() > split) {
        folders.add(
            settings.get(OrgSettings.ATTACH_ID_DIR)
                + "/"
                + id.value().substring(0, split)
                + "/"
                + id.value().substring(split));
      }
    }
    return folders;
  }

  private static int lineStart(OrgFile file, int line) {
    int at = 0;
    for (int i = 1; i < line; i++) {
      at = Strings.lineEnd(file.source().text(), at) + 1;
    }
    return at;
  }
}

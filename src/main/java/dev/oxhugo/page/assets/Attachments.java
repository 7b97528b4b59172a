package dev.oxhugo.page.assets;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.report.Location;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the files of {@code attachment:} links. */
public final class Attachments {
  private Attachments() {}

  /** The path of an attachment from the Org file's folder, by the nearest DIR or ID that has it. */
  public static String pathOf(Link link, Post post, Settings settings) {
    Location written = link.span().locate();
    PostFile origin = post.project().tryOpen(written.file());
    OrgFile file = origin != null ? origin.file() : post.file();
    int offset = Content.writtenAt(link);
    String first = null;
    for (Entry entry = file.entryAt(offset >= 0 ? offset : lineStart(file, written.line()));
        entry != null;
        entry = entry.parent()) {
      for (String folder : folders(entry, settings)) {
        Path path =
            settings.get(SiteSettings.PATHS).resolve(folder + "/" + link.path(), file.folder());
        String relative =
            path == null ? link.path() : FileNames.relative(post.file().folder(), path);
        if (path != null && post.project().disk().exists(path)) {
          return relative;
        }
        first = first == null ? relative : first;
      }
    }
    return first != null ? first : link.path();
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

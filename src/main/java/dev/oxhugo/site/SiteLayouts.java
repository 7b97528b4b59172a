package dev.oxhugo.site;

import java.nio.file.Path;
import java.util.List;

/** Looks for templates in a site's own {@code layouts} folder. */
public final class SiteLayouts {
  private SiteLayouts() {}

  /**
   * Whether a template's name starts so, in a folder such as {@code _markup} or {@code shortcodes}.
   */
  public static boolean has(Post post, String folder, String name) {
    Path layouts = post.path().site().folder().resolve("layouts");
    // Hugo 0.146 renamed the folders, and reads the older names too.
    for (String place : List.of(folder, "_" + folder, "_default/" + folder)) {
      for (String file : post.project().disk().list(layouts.resolve(place))) {
        if (file.startsWith(name)) {
          return true;
        }
      }
    }
    return false;
  }
}

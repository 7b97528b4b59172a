package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.text.Strings;

/** Under {@code roam-nodes}, says which headings are posts by their {@code ID}. */
final class RoamNodes {
  private RoamNodes() {}

  static boolean apply(Settings settings) {
    return settings.get(NoteSettings.ROAM_NODES) && PublishTags.of(settings).areRequired();
  }

  /** Whether a heading has an id and a publish tag of its own. */
  static boolean isMarked(Headline headline, Settings settings) {
    return isNode(headline, settings) && PublishTags.of(settings).anyIn(headline.heading().tags());
  }

  /**
   * A node that is not published is a post too, a private one, so that it loses a page that it had.
   *
   * @param inPage whether it lies in a page, of which it is just a section unless it says otherwise
   */
  static boolean isPost(Entry entry, boolean inPage, Options options) {
    Settings settings = options.settings();
    Headline headline = entry.headline();
    return headline != null
        && isNode(headline, settings)
        && (!inPage || isMarked(headline, settings) || ExportRules.excludes(entry, options));
  }

  private static boolean isNode(Headline headline, Settings settings) {
    return apply(settings) && Strings.nonBlank(headline.heading().property("ID")) != null;
  }
}

package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Decides what is published: which posts, which as drafts, and what they may show of others. */
public final class Publication {
  private Publication() {}

  static Post.State stateOf(Post post) {
    return stateOf(post, post.options().settings().get(NoteSettings.PUBLISH_TAGS));
  }

  /** Whether a site with some publish tags may show the post. Its own tags for that come first. */
  static boolean admits(List<String> publishTags, Post post) {
    return post.isExported()
        && (post.options().settings().isSet(NoteSettings.PUBLISH_TAGS)
            || stateOf(post, publishTags) == Post.State.EXPORTED);
  }

  private static Post.State stateOf(Post post, List<String> publishTags) {
    Options options = post.options();
    List<String> tags =
        post.isSubtree() ? post.entry().allTags() : keywordTags(options, "HUGO_TAGS");

    boolean excluded =
        post.entry().isCommented()
            || !Collections.disjoint(tags, options.settings().get(ExportOptions.EXCLUDE_TAGS));
    if (publishTags.isEmpty()) {
      return excluded ? Post.State.EXCLUDED : Post.State.EXPORTED;
    }
    List<String> carried = new ArrayList<>(post.entry().allTags());
    carried.addAll(keywordTags(options, "HUGO_TAGS"));
    carried.addAll(keywordTags(options, "ROAM_TAGS"));
    carried.addAll(NoteName.of(post.file().path()).keywords());
    excluded |= !Collections.disjoint(carried, options.settings().get(ExportOptions.EXCLUDE_TAGS));
    return excluded || Collections.disjoint(carried, publishTags)
        ? Post.State.PRIVATE
        : Post.State.EXPORTED;
  }

  public static boolean isDraft(Post post, Options options) {
    Headline headline = post.entry().headline();
    if (headline != null && headline.heading().todo() != null) {
      return !headline.heading().done();
    }
    Assignment draft = options.first("HUGO_DRAFT");
    return draft != null && isTrue(draft);
  }

  /** Reads a yes or a no, and refuses to guess at anything else. */
  public static boolean isTrue(Assignment flag) {
    return switch (Strings.lower(flag.value())) {
      case "t", "true", "yes" -> true;
      case "", "nil", "false", "no" -> false;
      default ->
          throw new ProblemException(
              ProblemKind.FRONT_MATTER,
              flag.at().locate(),
              flag.name() + " must be true or false, not `" + flag.value() + "`");
    };
  }

  private static List<String> keywordTags(Options options, String keyword) {
    Assignment tags = options.joined(keyword, " ");
    return tags == null ? List.of() : Strings.words(tags.value().replace("\"", ""));
  }

  /**
   * Whether a place belongs to a note that must not reach the site that {@code from} is part of.
   */
  static boolean withholds(Project project, NoteLibrary.Place place, OrgFile from) {
    List<String> publishTags = from.baseSettings().get(NoteSettings.PUBLISH_TAGS);
    if (publishTags.isEmpty()
        && place.file().baseSettings().get(NoteSettings.PUBLISH_TAGS).isEmpty()) {
      return false;
    }
    Entry entry = place.file().entryAt(place.offset());
    PostFile holder = project.open(place.file().path());
    Post post = place.node() == null ? holder.postAt(place) : holder.postAt(place.offset());
    if (post != null) {
      boolean cutOut = place.node() != null && isCutOut(entry, post.options().settings());
      return !admits(publishTags, post) || (cutOut && place.file() != from);
    }
    // Outside any post there are notes, and snippets, which are meant to be used.
    boolean note =
        entry.inherited("ID") != null
            || !entry.fileTags().isEmpty()
            || NoteName.of(place.file().path()).identifier() != null;
    return place.file() != from && (note || isCutOut(entry, place.file().baseSettings()));
  }

  private static boolean isCutOut(Entry entry, Settings settings) {
    return entry.isCommented()
        || !Collections.disjoint(entry.allTags(), settings.get(ExportOptions.EXCLUDE_TAGS));
  }

  /**
   * Whether only what carries a publish tag is published, so that any other note may be private.
   */
  public static boolean isOptIn(Settings settings) {
    return !settings.get(NoteSettings.PUBLISH_TAGS).isEmpty();
  }

  /** Whether a file that was named for its keywords is a note, and so may be private. */
  static boolean withholdsSetup(Keywords keywords, Settings from) {
    return isOptIn(from) && keywords.first("TITLE") != null;
  }

  /** Like {@link #withholds}, and stricter, for use before the posts of any file are known. */
  static boolean withholdsUnread(OrgFile file, Settings from) {
    return withholdsSetup(file.keywords(), from)
        || (isOptIn(from) && !file.top().fileTags().isEmpty());
  }

  /** Refuses a post that would get round its site's publish tags by lying outside the site. */
  static void checkGoverned(Post post, Site site) {
    if (!post.file().folder().startsWith(site.folder())
        && !post.options().settings().isSet(NoteSettings.PUBLISH_TAGS)
        && isOptIn(post.project().settingsOf(site))) {
      throw new ProblemException(
          ProblemKind.PRIVATE_DOUBT,
          Location.startOf(post.file().path()),
          "the site has publish-tags, but its oxhugo.toml does not govern this file; name the file's folder in `sources` and export from the site, or pass --config");
    }
  }

  /** The tags of which a post needs one, for a message. */
  public static String describeTags(Post post) {
    return String.join(", ", post.options().settings().get(NoteSettings.PUBLISH_TAGS));
  }
}

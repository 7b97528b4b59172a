package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.TagGroups;
import dev.oxhugo.expand.post.FileContext;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.CopyNames;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.CharacterNames;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    Post.State state = stateByTags(post, publishTags);
    return state == Post.State.EXPORTED && !post.isSubtree() && signOfSubtrees(post) != null
        ? Post.State.EXCLUDED
        : state;
  }

  private static Post.State stateByTags(Post post, List<String> publishTags) {
    Options options = post.options();
    Settings settings = options.settings();
    OrgFile file = post.file();
    if (post.project().isSkipped(file)) {
      return Post.State.PRIVATE;
    }
    List<String> carried =
        post.isSubtree() && publishTags.isEmpty() ? post.entry().allTags() : CarriedTags.of(post);
    boolean excluded =
        post.entry().isCommented() || !Collections.disjoint(carried, excludeTags(options));
    if (publishTags.isEmpty()) {
      return excluded ? Post.State.EXCLUDED : Post.State.EXPORTED;
    }
    return excluded
            || Collections.disjoint(carried, publishTags)
            || disagreesWithName(file, settings)
        ? Post.State.PRIVATE
        : Post.State.EXPORTED;
  }

  /** With the members of their groups, as for the headings inside a post. */
  private static Collection<String> excludeTags(Options options) {
    return TagGroups.of(options).withMembers(options.settings().get(ExportOptions.EXCLUDE_TAGS));
  }

  private static @Nullable String signOfSubtrees(Post file) {
    return SubtreeSigns.isDeclaredWhole(file) ? null : SubtreeSigns.in(file);
  }

  /**
   * Why a file that its tags would publish is not published as one page; null if that is not so.
   */
  public static @Nullable String whyNotWhole(Post post) {
    return !post.isSubtree()
            && post.state() == Post.State.EXCLUDED
            && stateByTags(post, post.options().settings().get(NoteSettings.PUBLISH_TAGS))
                == Post.State.EXPORTED
        ? signOfSubtrees(post)
        : null;
  }

  /** Whether a file must not be taken for one post, should its headings give none. */
  public static boolean holdsOrHeldSubtreePosts(PostFile file) {
    Post first = file.posts().isEmpty() ? null : file.posts().get(0);
    return first != null
        && (first.isSubtree()
            || (!first.isExported()
                && !SubtreeSigns.isDeclaredWhole(first)
                && SubtreeSigns.heldSubtreePosts(first)));
  }

  /** Whether one of a Denote file's two lists of tags would publish it, and the other would not. */
  static boolean disagreesWithName(OrgFile file, Settings settings) {
    if (file.keywords().first("FILETAGS") == null) {
      return false;
    }
    NoteName name = NoteName.of(file.path());
    return name.identifier() != null
        && publishes(name.keywords(), settings) != publishes(file.top().fileTags(), settings);
  }

  private static boolean publishes(List<String> tags, Settings settings) {
    return (!isOptIn(settings) || hasPublishTag(tags, settings))
        && Collections.disjoint(tags, settings.get(ExportOptions.EXCLUDE_TAGS));
  }

  public static boolean hasPublishTag(List<String> tags, Settings settings) {
    return !Collections.disjoint(tags, settings.get(NoteSettings.PUBLISH_TAGS));
  }

  /** Whether there are publish tags, and the file as a whole carries one. */
  static boolean isPublic(OrgFile file, Options ofFile) {
    return isOptIn(ofFile.settings())
        && publishes(CarriedTags.of(file, ofFile), ofFile.settings())
        && !disagreesWithName(file, ofFile.settings());
  }

  /** Whether at most some headings of a file are public, so that its name and keywords are not. */
  public static boolean isPrivateAsAWhole(FileContext file) {
    return isOptIn(file.options().settings()) && !isPublic(file.file(), file.options());
  }

  /**
   * The options of a subtree post, less what a note or private file around it says about itself.
   */
  static Options optionsOf(Post post, FileContext file, Problems problems) {
    return file.options()
        .forSubtree(post.entry(), problems)
        .limitedTo(post.isRoamNode() || isPrivateAsAWhole(file) ? post.span() : null);
  }

  /** The Org tags that a post's page may show: not those of a private file around it. */
  public static List<String> shownTags(Post post) {
    if (!post.isSubtree() || !post.isInPrivateFile()) {
      return post.entry().allTags();
    }
    return post.isRoamNode()
        ? CarriedTags.ofPublicHeadings(post.entry(), post.options().settings())
        : CarriedTags.ofHeadings(post.entry());
  }

  /** Whether a file gives no page whatever it holds. */
  static boolean isSkipped(Project project, OrgFile file) {
    return isExcludedPath(file.path(), file.baseSettings()) || isConflictCopy(project, file.path());
  }

  public static boolean isExcludedPath(Path file, Settings settings) {
    return settings.get(NoteSettings.EXCLUDE_PATHS).matches(file);
  }

  /** Whether a file is a second version of another, which may since have been made private. */
  public static boolean isConflictCopy(Project project, Path file) {
    return CopyNames.isConflict(FileNames.name(file)) || NoteSigns.isNumberedCopy(project, file);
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

  /**
   * Whether a place belongs to a note that must not reach the site that {@code from} is part of.
   */
  static boolean withholds(Project project, NoteLibrary.Place place, OrgFile from) {
    List<String> publishTags = from.baseSettings().get(NoteSettings.PUBLISH_TAGS);
    Path path = place.file().path();
    if (place.file() != from
        && (isExcludedPath(path, from.baseSettings())
            || isExcludedPath(path, place.file().baseSettings())
            || isConflictCopy(project, path))) {
      return true;
    }
    if (publishTags.isEmpty()
        && place.file().baseSettings().get(NoteSettings.PUBLISH_TAGS).isEmpty()) {
      return false;
    }
    Entry entry = entryOf(place);
    PostFile holder = project.open(place.file().path());
    Post post = place.node() == null ? holder.postAt(place) : holder.postAt(place.offset());
    if (post != null) {
      boolean cutOut = place.node() != null && isCutOut(entry, post.options().settings());
      return !admits(publishTags, post) || (cutOut && place.file() != from);
    }
    Settings settings = place.file().baseSettings();
    boolean offered = holder.posts().isEmpty() && isOffered(holder, entry);
    return place.file() != from
        && (isCutOut(entry, settings) || (!offered && NoteSigns.isNote(place.file(), entry)));
  }

  /** A whole file is its top, even if a heading stands on its first line. */
  private static Entry entryOf(NoteLibrary.Place place) {
    return place.node() == null ? place.file().top() : place.file().entryAt(place.offset());
  }

  /** Whether text outside every post carries a publish tag, which lets pages use it. */
  private static boolean isOffered(PostFile file, Entry entry) {
    Options options = file.context().options();
    return isPublic(file.file(), options)
        || (hasPublishTag(entry.allTags(), options.settings())
            && !disagreesWithName(file.file(), options.settings()));
  }

  /**
   * A transclusion is a link, so unlike an include it reaches nothing that is excluded, and no
   * snippet without a publish tag.
   */
  static boolean withholdsTranscluded(Project project, NoteLibrary.Place place, OrgFile from) {
    if (place.file() == from) {
      return false;
    }
    PostFile holder = project.open(place.file().path());
    Entry entry = entryOf(place);
    return isCutOut(entry, holder.context().options().settings())
        || (isOptIn(from.baseSettings()) && holder.posts().isEmpty() && !isOffered(holder, entry));
  }

  /**
   * Whether a file in another format than Org is private.
   *
   * @param included whether {@code #+include:} asks for it, which plain text files are meant for
   */
  static boolean withholdsFile(Path file, Settings from, boolean included) {
    if (isExcludedPath(file, from)) {
      return true;
    }
    if (!isOptIn(from)
        || !NoteSigns.hasNoteExtension(FileNames.name(file))
        || publishes(NoteName.of(file).keywords(), from)) {
      return false;
    }
    return !included || NoteSigns.hasNoteName(file);
  }

  /** Whether a post's link to a local file, or to an image, must be left out. */
  public static boolean withholdsLinked(Post from, Link link) {
    Settings settings = from.options().settings();
    if (!hasPrivateFiles(settings)
        || !link.type().equals(Link.FILE)
        || FileNames.isOrg(link.path())) {
      return false;
    }
    Path file = NoteSigns.linkedFile(link, from);
    return file != null
        && withholdsFile(file, settings, false)
        && (isExcludedPath(file, settings) || !NoteSigns.isMeantForSite(file, link.path(), from));
  }

  /** Whether a link's own text may name something private, for places that do not resolve links. */
  public static boolean mayNamePrivateNote(Link link, Settings settings) {
    return hasPrivateFiles(settings)
        && switch (link.type()) {
          case Link.FUZZY, Link.CUSTOM_ID, Link.ID -> true;
          case Link.FILE -> FileNames.isOrg(link.path()) || NoteSigns.hasNoteExtension(link.path());
          default -> false;
        };
  }

  /** Whether whole files can be private, by their tags or by their paths. */
  public static boolean hasPrivateFiles(Settings settings) {
    return isOptIn(settings) || settings.isSet(NoteSettings.EXCLUDE_PATHS);
  }

  static boolean isCutOut(Entry entry, Settings settings) {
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

  /** A publish tag that stands between colons in a heading's title, where Org sees no tags. */
  static @Nullable String strayPublishTag(String title, Settings settings) {
    for (String tag : settings.get(NoteSettings.PUBLISH_TAGS)) {
      if (title.contains(":" + tag + ":") && CharacterNames.trimmed(title).endsWith(":")) {
        return tag;
      }
    }
    return null;
  }

  /** The tags of which a post needs one, for a message. */
  public static String describeTags(Post post) {
    return String.join(", ", post.options().settings().get(NoteSettings.PUBLISH_TAGS));
  }
}

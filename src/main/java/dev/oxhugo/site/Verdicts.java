package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExclusionSlips;
import dev.oxhugo.expand.ExportRules;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.expand.babel.InheritedLimits;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.util.Once;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may see an Org file and each of its headings, once, under the file's own settings.
 * Safe for many threads.
 */
public final class Verdicts {
  /** Stands for the top of the file among the offsets of its headings. */
  private static final int TOP = -1;

  private final Project project;
  private final PostFile posts;
  private final OrgFile file;
  private final PublishTags ofReader;
  private final Map<Integer, Visibility> known = new ConcurrentHashMap<>();
  private final Once<Optional<Visibility>> skipped = new Once<>();
  private final Map<Integer, Boolean> slips = new ConcurrentHashMap<>();
  private final Map<Post, Boolean> selective = new ConcurrentHashMap<>();
  private final Once<NoteName> name = new Once<>();

  /** {@code ofReader} hold where the file's settings name no publish tags of their own. */
  Verdicts(Project project, PostFile posts, PublishTags ofReader) {
    this.project = project;
    this.posts = posts;
    this.file = posts.file();
    this.ofReader = ofReader;
  }

  /** Text is held back with the innermost post around it. */
  public Visibility of(Entry entry) {
    Visibility privacy = privacyOf(entry);
    if (privacy.isPrivate()) {
      return privacy;
    }
    Visibility slip = slipAt(entry);
    if (slip != null) {
      return slip;
    }
    Post post = posts.postAround(entry);
    Visibility hold = post != null ? post.hold() : holdOutsidePosts();
    return hold != null ? hold : privacy;
  }

  /** The same for one character, which may lie in a drawer, comment or block that is left out. */
  public Visibility at(int offset) {
    Entry entry = file.entryAt(offset);
    Visibility verdict = of(entry);
    Headline headline = entry.headline();
    Section section = headline != null ? headline.section() : file.document().section();
    if (verdict.isPrivate() || section == null) {
      return verdict;
    }
    Post post = posts.postAround(entry);
    ExportRules rules = new ExportRules(post != null ? post.options() : fileOptions(), file.top());
    for (Node node = childAt(section, offset); node != null; node = childAt(node, offset)) {
      if (!rules.keeps(node) || InheritedLimits.hide(node, file)) {
        return new Visibility(Visibility.Reason.EXPORT_OPTION, "such text", node.span().start());
      }
    }
    return verdict;
  }

  private static @Nullable Node childAt(Node parent, int offset) {
    try {
      for (Node child : parent.children()) {
        if (child instanceof Element && child.span().contains(offset)) {
          return child;
        }
      }
    } catch (ProblemException reportedByItsExport) {
      // A section that is nested too deeply is on no page.
    }
    return null;
  }

  /** Such a heading fails its post, and until that is mended no other page may show its text. */
  @Nullable Visibility slipAt(Entry entry) {
    Headline headline = entry.headline();
    Entry parent = entry.parent();
    if (headline == null || parent == null) {
      return null;
    }
    Boolean slipped = slips.get(headline.span().begin());
    if (slipped == null) {
      Post post = posts.postAround(entry);
      Problems found = new Problems();
      new ExclusionSlips(file, (post != null ? post.options() : fileOptions()).settings(), found)
          .check(headline, post != null && entry.isAt(post.entry().headline()));
      slipped = found.hasErrors();
      slips.put(headline.span().begin(), slipped);
    }
    return slipped ? new Visibility(Visibility.Reason.SLIP, lineOf(entry)) : slipAt(parent);
  }

  /** Public or private, leaving aside what only holds text back. It needs no dates and no site. */
  Visibility privacyOf(Entry entry) {
    Headline headline = entry.headline();
    int key = headline == null ? TOP : headline.span().begin();
    Visibility verdict = known.get(key);
    if (verdict == null) {
      verdict = decide(entry);
      known.put(key, verdict);
    }
    return verdict;
  }

  /** Whether at most some headings are public, so that the file's name and keywords are not. */
  public boolean hidesFileItself() {
    return publishTagsIn(fileOptions()).areRequired()
        && byTags(file.top(), fileOptions()).isPrivate();
  }

  /** Whether any text of the file is private or held back. */
  public boolean hidesAnything() {
    return hidesAnything(file.top(), file.document().headlines());
  }

  public boolean hidesAnythingIn(Post post) {
    Headline own = post.entry().headline();
    return own == null ? hidesAnything() : hidesAnything(post.entry(), own.headlines());
  }

  private boolean hidesAnything(Entry entry, List<Headline> below) {
    boolean found = !of(entry).isPublic();
    for (Headline headline : below) {
      found = found || hidesAnything(entry.child(headline), headline.headlines());
    }
    return found;
  }

  private Visibility decide(Entry entry) {
    Visibility ofPath = skipped.get(this::whySkipped).orElse(null);
    if (ofPath != null) {
      return ofPath;
    }
    Post post = posts.postAround(entry);
    if (post == null) {
      return outsidePosts(entry);
    }
    Entry parent = entry.parent();
    if (parent == null || entry.isAt(post.entry().headline())) {
      return ofPost(post);
    }
    Visibility outer = privacyOf(parent);
    Visibility own = outer.isPrivate() ? null : whyLeftOut(entry, post);
    return own != null ? own : outer;
  }

  private Optional<Visibility> whySkipped() {
    Visibility.Reason reason = PrivateFiles.whySkipped(project, file.path(), file.baseSettings());
    return reason == null ? Optional.empty() : Optional.of(new Visibility(reason, start()));
  }

  private Visibility ofPost(Post post) {
    Visibility verdict = byTags(post.entry(), post.options());
    String sign =
        verdict.isPrivate() || post.isSubtree() || SubtreeSigns.isDeclaredWhole(post)
            ? null
            : SubtreeSigns.in(post);
    return sign == null
        ? verdict
        : new Visibility(Visibility.Reason.NOT_WHOLE, sign, post.position());
  }

  private Visibility outsidePosts(Entry entry) {
    Entry parent = entry.parent();
    if (parent != null && privacyOf(parent).reason() == Visibility.Reason.EXPORT_OPTION) {
      return privacyOf(parent);
    }
    Visibility verdict = byTags(entry, fileOptions());
    if (verdict.reason() == Visibility.Reason.NO_PUBLISH_TAG && !NoteSigns.isNote(file, entry)) {
      return new Visibility(Visibility.Reason.SNIPPET, verdict.detail(), verdict.line());
    }
    Visibility own = verdict.isPrivate() || parent == null ? null : whyLeftOut(entry, null);
    return own != null ? own : verdict;
  }

  private Visibility byTags(Entry entry, Options options) {
    for (Entry at = entry; at != null && at.headline() != null; at = at.parent()) {
      if (at.headline().heading().commented()) {
        return new Visibility(Visibility.Reason.COMMENTED, lineOf(at));
      }
    }
    ExportRules rules = new ExportRules(options, file.top());
    CarriedTags carried = new CarriedTags(file, entry, options, noteName());
    PublishTags required = publishTagsIn(options);
    if (required.areRequired() && disagreesWithName(options)) {
      return new Visibility(Visibility.Reason.NAME_DISAGREES, carried.lineOfFileTags());
    }
    String tag = rules.excludeTagIn(carried.all());
    if (tag != null) {
      return new Visibility(Visibility.Reason.EXCLUDE_TAG, tag, carried.lineOf(tag));
    }
    if (!required.areRequired()) {
      return new Visibility(Visibility.Reason.NOT_HIDDEN, lineOf(entry));
    }
    tag = required.among(carried.all());
    return tag == null
        ? new Visibility(Visibility.Reason.NO_PUBLISH_TAG, required.describe(), lineOf(entry))
        : new Visibility(Visibility.Reason.PUBLISH_TAG, tag, carried.lineOf(tag));
  }

  /** Why the options drop a heading whose parent they keep; null if they do not. */
  private @Nullable Visibility whyLeftOut(Entry entry, @Nullable Post post) {
    Headline headline = Objects.requireNonNull(entry.headline());
    Heading heading = headline.heading();
    ExportRules rules = new ExportRules(post != null ? post.options() : fileOptions(), file.top());
    String tag = rules.excludeTagIn(heading.tags());
    if (tag != null) {
      return new Visibility(Visibility.Reason.EXCLUDE_TAG, tag, lineOf(entry));
    }
    if (heading.commented()) {
      return new Visibility(Visibility.Reason.COMMENTED, lineOf(entry));
    }
    String what = null;
    if (rules.dropsTask(heading)) {
      what = "such tasks";
    } else if (rules.dropsContents(heading)) {
      what = "archived trees";
    } else if (post != null
        && selects(post, rules)
        && !rules.isSelectTagIn(entry.allTags())
        && !rules.selectsAmong(headline.headlines())) {
      what = "headings without a select tag";
    }
    return what == null
        ? null
        : new Visibility(Visibility.Reason.EXPORT_OPTION, what, lineOf(entry));
  }

  private boolean selects(Post post, ExportRules rules) {
    Headline own = post.entry().headline();
    return selective.computeIfAbsent(
        post,
        unused -> rules.selectsAmong(own != null ? own.headlines() : file.document().headlines()));
  }

  /** Whether an entry carries a publish tag, whatever else hides it. */
  boolean carriesPublishTag(Entry entry, Options options) {
    return publishTagsIn(options).anyIn(new CarriedTags(file, entry, options, noteName()).all());
  }

  /** Whether one of a Denote file's two lists of tags would publish it, and the other would not. */
  boolean disagreesWithName(Options options) {
    return file.keywords().first("FILETAGS") != null
        && noteName().identifier() != null
        && publishes(noteName().keywords(), options) != publishes(file.top().fileTags(), options);
  }

  private boolean publishes(List<String> tags, Options options) {
    PublishTags required = publishTagsIn(options);
    return (!required.areRequired() || required.anyIn(tags))
        && new ExportRules(options, file.top()).excludeTagIn(tags) == null;
  }

  /** A note without a title has no page, but may still call itself a draft. */
  private @Nullable Visibility holdOutsidePosts() {
    Assignment draft = posts.posts().isEmpty() ? fileOptions().first("HUGO_DRAFT") : null;
    return draft == null || Flags.isFalse(draft)
        ? null
        : new Visibility(Visibility.Reason.DRAFT, draft.at());
  }

  private PublishTags publishTagsIn(Options options) {
    return ofReader.unlessSetIn(options.settings());
  }

  private Options fileOptions() {
    return posts.context().options();
  }

  private NoteName noteName() {
    return name.get(() -> NoteName.of(file.path()));
  }

  private Position lineOf(Entry entry) {
    Headline headline = entry.headline();
    return headline == null ? start() : headline.span().start();
  }

  private Position start() {
    return new Position(file.source(), 0);
  }
}

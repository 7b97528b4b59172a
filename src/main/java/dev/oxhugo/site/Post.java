package dev.oxhugo.site;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.expand.post.FileContext;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.site.notes.PageNames;
import dev.oxhugo.util.Once;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A subtree or a file that becomes a page. Safe for many threads. */
public final class Post {
  /** Whether a post is exported, and if not, why. */
  public enum State {
    EXPORTED,
    /** It is commented out or has an exclude tag. */
    EXCLUDED,
    /** It has none of the {@code publish-tags}. */
    PRIVATE
  }

  private final Project project;
  private final PostFile holder;
  private final FileContext context;
  private final Entry entry;
  private final int siblingNumber;
  private final PostPage page = new PostPage(this);
  private final Problems problems = new Problems();
  private final Once<Options> options = new Once<>();
  private final Once<PagePath> path = new Once<>();
  private final Once<Path> pageFile = new Once<>();
  private final Once<Content> content = new Once<>();
  private final Once<Anchors> anchors = new Once<>();

  /** Outlasts the expansion, since every link to the post may want it. */
  private volatile @Nullable List<Inline> title;

  private final Once<Optional<Visibility>> hold = new Once<>();

  Post(Project project, PostFile holder, Entry entry, int siblingNumber) {
    this.project = project;
    this.holder = holder;
    this.context = holder.context();
    this.entry = entry;
    this.siblingNumber = siblingNumber;
  }

  /** Internal. */
  public Project project() {
    return project;
  }

  public OrgFile file() {
    return context.file();
  }

  /** Internal. */
  public Entry entry() {
    return entry;
  }

  public boolean isSubtree() {
    return entry.headline() != null;
  }

  /** Internal. The text that it covers in its file. */
  public Span span() {
    Headline headline = entry.headline();
    return headline != null
        ? headline.span()
        : new Span(file().source(), 0, file().source().text().length());
  }

  /** Its heading, or the title of its file. */
  public Position position() {
    Assignment title = isSubtree() ? null : file().keywords().first("TITLE");
    return title != null && title.at().source() == file().source() ? title.at() : span().start();
  }

  /**
   * Internal. The options before includes are expanded; {@link Content#options} has the final ones.
   */
  public Options options() {
    return options.get(
        () -> {
          Options own = isSubtree() ? subtreeOptions() : context.options();
          return own.settings().get(SiteSettings.MATCH_LANGUAGES)
              ? PostLanguages.inLanguageOf(ownName(own), this, own)
              : own;
        });
  }

  /** Less what a note or private file around it says about itself. */
  private Options subtreeOptions() {
    return context
        .options()
        .forSubtree(entry, problems)
        .limitedTo(isRoamNode() || isInPrivateFile() ? span() : null);
  }

  /**
   * The name of its page: its {@code EXPORT_FILE_NAME}, else from its heading or its file's name.
   */
  public String name() {
    return PostLanguages.suffixed(ownName(options()), this, options().settings());
  }

  private String ownName(Options own) {
    Assignment given =
        isSubtree() ? entry.property("EXPORT_FILE_NAME") : own.first("EXPORT_FILE_NAME");
    if (given != null && !given.value().isEmpty()) {
      return PagePaths.pageName(given.value());
    }
    Settings settings = own.settings();
    Headline headline = entry.headline();
    if (headline != null) {
      return PageNames.of(SlugSource.of(headline.heading().title(), this, settings));
    }
    if (settings.get(NoteSettings.NOTE_NAMES) || settings.get(NoteSettings.PLAIN_NOTES)) {
      NoteName note = NoteName.of(file().path());
      if (settings.get(NoteSettings.NOTE_NAMES) || isPlainNote() || note.identifier() != null) {
        return note.slug();
      }
    }
    return FileNames.base(FileNames.name(file().path()));
  }

  /** Internal. Whether it is a heading that stands as a note of its own, by its {@code ID}. */
  public boolean isRoamNode() {
    Headline headline = entry.headline();
    return headline != null
        && (!PostFile.isNamed(headline)
            || RoamNodes.isMarked(headline, context.options().settings()));
  }

  /** Whether its file is not public as a whole. */
  boolean isInPrivateFile() {
    return holder.verdicts().hidesFileItself();
  }

  /** Whether it is a file without a title, which only {@code plain-notes} exports. */
  public boolean isPlainNote() {
    return !isSubtree() && file().keywords().first("TITLE") == null;
  }

  public State state() {
    Visibility privacy = privacy();
    if (!privacy.isPrivate()) {
      return State.EXPORTED;
    }
    boolean guarded =
        PublishTags.of(options().settings()).areRequired()
            && privacy.reason() != Visibility.Reason.NOT_WHOLE;
    return guarded || privacy.reason().skipsFile() ? State.PRIVATE : State.EXCLUDED;
  }

  /** Internal. Who may see it. */
  public Visibility visibility() {
    return holder.verdicts().of(entry);
  }

  /** Internal. The same, leaving aside what only holds it back. */
  public Visibility privacy() {
    return holder.verdicts().privacyOf(entry);
  }

  @Nullable Visibility hold() {
    return hold.get(() -> Optional.ofNullable(Holds.of(this))).orElse(null);
  }

  /** Internal. */
  public PostFile holder() {
    return holder;
  }

  public boolean isExported() {
    return !privacy().isPrivate();
  }

  /** Whether its heading is an open task, or else whether {@code HUGO_DRAFT} says so. */
  public boolean isDraft() {
    return Flags.isDraft(this, options());
  }

  /** Throws a {@code ProblemException} if the page has no place. */
  public PagePath path() {
    return path.get(() -> new PagePaths(project).of(this, problems));
  }

  /** Internal. */
  public PostPage page() {
    return page;
  }

  /** Internal. The file of its {@link #path}, worked out once. */
  public Path pageFile() {
    return pageFile.get(() -> path().file());
  }

  /** Internal. Null if the page has no place, which the post's own export reports. */
  public @Nullable Path pageFileIfAny() {
    try {
      return pageFile();
    } catch (ProblemException reportedByItsExport) {
      return null;
    }
  }

  /**
   * The post's expansion.
   *
   * @deprecated internal; a rendered page is in {@code RenderedPost}
   */
  @Deprecated
  public Content content() {
    return expand();
  }

  /**
   * Internal. Expands includes, macros and source blocks, unless that has been done. Throws a
   * {@code ProblemException} if it has to give up.
   */
  public Content expand() {
    return content.get(
        () -> {
          Content expanded = context.expand(entry, options(), new Audience(this));
          Content titled = isPlainNote() ? PlainNoteTitles.titled(expanded, this) : expanded;
          title = Objects.requireNonNullElse(titled.title(), List.of());
          return titled;
        });
  }

  List<Inline> title() {
    List<Inline> known = title;
    return known != null ? known : Objects.requireNonNullElse(expand().title(), List.of());
  }

  /**
   * Internal. Frees the memory of a post that has been rendered. A page that links to it may expand
   * it once more.
   */
  public void release() {
    content.forget();
    anchors.forget();
  }

  /** Internal. */
  public Anchors anchors() {
    return anchors.get(() -> new Anchors(this));
  }

  /**
   * Internal. The weight that its level and its place among its siblings give it; none for a file.
   */
  public OptionalInt automaticWeight() {
    Headline headline = entry.headline();
    return headline == null
        ? OptionalInt.empty()
        : OptionalInt.of(
            1000 * headline.heading().depth(options().hasOddLevelsOnly()) + siblingNumber);
  }

  /** What was found wrong with its options and its path so far. */
  public List<Problem> problems() {
    return problems.toList();
  }

  /** The files besides its own that its options come from. */
  public List<Path> setupFiles() {
    return List.copyOf(context.dependencies());
  }
}

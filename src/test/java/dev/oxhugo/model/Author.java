package dev.oxhugo.model;

import dev.oxhugo.model.Entry.Kind;
import dev.oxhugo.model.Entry.Layout;
import dev.oxhugo.model.Entry.Mark;
import dev.oxhugo.model.Entry.State;
import dev.oxhugo.model.OrgFile.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes a site's sources at random, and edits them. Each edit says what it did. */
final class Author {
  private static final List<String> ASIDES =
      List.of(
          "# %s",
          "@@comment:%s@@",
          "#+begin_comment\n%s\n#+end_comment",
          ":LOGBOOK:\n- %s\n:END:",
          "#+begin_src sh :exports none\necho %s\n#+end_src");
  private static final List<Mark> TAGS =
      List.of(Mark.NOEXPORT, Mark.SITE_TAG, Mark.GROUP_MEMBER, Mark.SETUP_TAG);

  private final Sources sources;
  private final Chance chance;

  Author(Sources sources, Chance chance) {
    this.sources = sources;
    this.chance = chance;
  }

  void writeSite() {
    sources.needsPublishTag = chance.percent(50);
    sources.copiesDraftAssets = chance.percent(50);
    sources.backlinks = chance.pick(List.of("none", "none", "section", "front-matter"));
    for (Kind kind : List.of(Kind.BINDER, Kind.BINDER, Kind.NOTE, Kind.NOTE)) {
      addFile(kind);
    }
    for (int uses = 2 + chance.below(4); uses > 0; uses--) {
      borrow();
    }
    for (int changes = chance.below(4); changes > 0; changes--) {
      mark();
      setState();
    }
  }

  OrgFile addFile(Kind kind) {
    OrgFile file = new OrgFile(newEntry(kind));
    file.isDenote = kind == Kind.NOTE && chance.percent(30);
    file.top.hasPublishTag = chance.percent(kind == Kind.NOTE ? 90 : 60);
    Stream.of(Rule.values()).filter(rule -> chance.percent(30)).forEach(file.rules::add);
    for (int posts = kind == Kind.BINDER ? 1 + chance.below(2) : 0; posts > 0; posts--) {
      Entry post = newEntry(Kind.POST);
      post.hasPublishTag = !file.top.hasPublishTag;
      if (post.layout != Layout.BUNDLE && chance.percent(50)) {
        post.layout = chance.pick(List.of(Layout.PAGE, Layout.BRANCH));
        post.children.add(newEntry(Kind.POST));
      }
      file.top.children.add(post);
    }
    sources.files.add(file);
    return file;
  }

  private Entry newEntry(Kind kind) {
    Words words = sources.words;
    Entry entry = new Entry(kind, words);
    if (kind == Kind.BINDER) {
      return entry;
    }
    if (chance.percent(40)) {
      Image image = new Image(words);
      sources.images.add(image);
      entry.pieces.add(new Piece.Picture(image));
    }
    if (chance.percent(25)) {
      entry.pieces.add(new Piece.Drawer(words.next("drawer")));
    }
    if (chance.percent(25)) {
      entry.pieces.add(new Piece.Code("block" + words.number(), words.next("code")));
    }
    if (chance.percent(25)) {
      entry.pieces.add(new Piece.Aside(chance.pick(ASIDES), words.next("aside")));
    }
    if (entry.isPost() && chance.percent(30)) {
      entry.layout = Layout.BUNDLE;
    }
    if (entry.isPost() && chance.percent(70)) {
      entry.children.add(newEntry(Kind.SECTION));
    }
    return entry;
  }

  String edit() {
    List<Supplier<Optional<String>>> edits =
        List.of(
            this::mark,
            this::mark,
            this::mark,
            this::setState,
            this::setState,
            this::reveal,
            this::togglePublishTag,
            this::toggleRule,
            this::move,
            this::rename,
            this::rename,
            this::borrow,
            this::removePiece,
            this::spoilImage,
            this::changeSurroundings);
    return chance.pick(edits).get().orElseGet(this::edit);
  }

  private Optional<String> change(Stream<Entry> candidates, Function<Entry, String> edit) {
    return chance.among(candidates).map(entry -> entry + ": " + edit.apply(entry));
  }

  private Stream<Entry> bodies() {
    return sources.entries().filter(entry -> entry.kind != Kind.BINDER);
  }

  private Optional<String> mark() {
    return change(
        sources.entries(),
        entry -> {
          List<Mark> marks = new ArrayList<>(TAGS);
          marks.addAll(
              switch (entry.kind) {
                case NOTE -> List.of(Mark.HUGO_TAGS, Mark.EXCLUDED_PATH);
                case BINDER -> List.of(Mark.EXCLUDED_PATH);
                case POST -> List.of(Mark.COMMENT);
                case SECTION -> List.of(Mark.COMMENT, Mark.SLIP);
              });
          entry.mark = chance.pick(marks);
          return "marked " + entry.mark;
        });
  }

  private Optional<String> setState() {
    return change(
        bodies(),
        entry -> {
          entry.state =
              chance.pick(
                  switch (entry.kind) {
                    case POST -> List.of(State.values());
                    case SECTION -> List.of(State.TODO, State.SETUP_KEYWORD, State.DONE);
                    default -> List.of(State.DRAFT, State.FUTURE, State.EXPIRED);
                  });
          return "state " + entry.state;
        });
  }

  private Optional<String> reveal() {
    return change(
        sources.entries().filter(entry -> entry.mark != Mark.NONE || entry.state != State.NONE),
        entry -> {
          entry.mark = Mark.NONE;
          entry.state = State.NONE;
          return "mark and state removed";
        });
  }

  private Optional<String> togglePublishTag() {
    return change(
        sources.entries().filter(entry -> sources.needsPublishTag && entry.kind != Kind.SECTION),
        entry -> {
          entry.hasPublishTag = !entry.hasPublishTag;
          return "publish tag " + entry.hasPublishTag;
        });
  }

  private Optional<String> toggleRule() {
    OrgFile file = chance.pick(sources.files);
    Rule rule = chance.pick(List.of(Rule.values()));
    if (!file.rules.remove(rule)) {
      file.rules.add(rule);
    }
    return Optional.of(file + ": " + rule + " " + file.has(rule));
  }

  /** A binder keeps one post, since without a manifest an empty one is a note. */
  private Optional<String> move() {
    return change(
        sources
            .entries()
            .filter(Entry::isHeading)
            .filter(
                heading -> {
                  Entry parent = sources.parentOf(heading);
                  return parent.kind != Kind.BINDER || parent.children.size() > 1;
                }),
        heading -> {
          Entry home = chance.among(sources.entries().filter(it -> canHold(it, heading))).get();
          sources.parentOf(heading).children.remove(heading);
          home.children.add(heading);
          return "moved under " + home + " in " + sources.fileOf(home);
        });
  }

  private static boolean canHold(Entry home, Entry heading) {
    if (heading.kind == Kind.SECTION) {
      return home.isPost();
    }
    return home.kind == Kind.BINDER
        || (home.kind == Kind.POST
            && home.layout != Layout.BUNDLE
            && heading.tree().noneMatch(home::equals));
  }

  private Optional<String> rename() {
    return change(
        sources.entries().filter(it -> it.kind != Kind.SECTION && it.layout != Layout.BRANCH),
        entry -> {
          String old = entry.name;
          entry.name = sources.words.next("name");
          return entry.layout + " renamed from " + old + " to " + entry.name;
        });
  }

  private Optional<String> borrow() {
    Entry host = chance.among(bodies()).orElseThrow();
    // Text is taken only from later entries, which makes cycles rare.
    Stream<Entry> later = bodies().filter(entry -> entry.number > host.number);
    boolean byFile = chance.percent(50);
    Optional<Piece> use =
        switch (chance.below(7)) {
          case 0, 1 ->
              chance.among(bodies()).map(it -> new Piece.Link(it, byFile, chance.percent(50)));
          case 2 ->
              chance
                  .among(sources.entries(Kind.NOTE).filter(it -> host.isPost()))
                  .map(Piece.LinkTitle::new);
          case 3 ->
              chance.among(later.filter(it -> it.kind == Kind.SECTION)).map(Piece.Include::new);
          case 4 -> chance.among(blocksBeside(host)).map(Piece.Noweb::new);
          default -> chance.among(later).map(it -> new Piece.Transclusion(it, byFile));
        };
    use.ifPresent(host.pieces::add);
    return use.map(piece -> host + ": added " + piece);
  }

  private Stream<Piece.Code> blocksBeside(Entry host) {
    return sources
        .fileOf(host)
        .top
        .tree()
        .flatMap(entry -> entry.pieces.stream())
        .filter(Piece.Code.class::isInstance)
        .map(Piece.Code.class::cast);
  }

  private Optional<String> removePiece() {
    Entry entry = chance.among(bodies()).orElseThrow();
    Optional<Piece> piece = chance.among(entry.pieces.stream().filter(Author::isRemovable));
    piece.ifPresent(entry.pieces::remove);
    return piece.map(removed -> entry + ": removed " + removed);
  }

  /**
   * The rest stays, so that an old page may still show the snippet, title or file that it names.
   */
  private static boolean isRemovable(Piece piece) {
    return piece instanceof Piece.Picture
        || (piece instanceof Piece.Link link && link.described())
        || piece instanceof Piece.Transclusion
        || piece instanceof Piece.BrokenLink;
  }

  private Optional<String> spoilImage() {
    return chance
        .among(sources.images.stream())
        .map(
            image -> {
              image.original = chance.percent(70) ? Image.Original.DELETED : Image.Original.EMPTIED;
              return image + ": original " + image.original;
            });
  }

  private Optional<String> changeSurroundings() {
    switch (chance.below(5)) {
      case 0 -> {
        sources.copiesImages = !sources.copiesImages;
        return Optional.of("png is among the extensions to copy: " + sources.copiesImages);
      }
      case 1 -> {
        OrgFile file = chance.pick(sources.files);
        file.hasConflictCopy = true;
        return Optional.of(file + ": conflict copy");
      }
      case 2 -> {
        return change(
            bodies(),
            entry -> {
              entry.pieces.add(new Piece.BrokenLink());
              return "added a broken link";
            });
      }
      default -> {
        sources.hasSetupFile = !sources.hasSetupFile;
        return Optional.of("the setup file is there: " + sources.hasSetupFile);
      }
    }
  }
}

package dev.oxhugo.model;

import dev.oxhugo.model.OrgFile.Rule;
import dev.oxhugo.model.Verdict.Level;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The verdict on every planted word, worked out from the model alone and never by oxhugo. */
final class Verdicts {
  /** A word's place: its entry, the post or binder that this belongs to, and their file. */
  record Planted(Verdict verdict, Entry entry, Entry post, OrgFile file) {}

  /** What an entry takes from those above it. */
  private record Above(Verdict excluded, Verdict held, boolean hasPublishTag, Entry post) {}

  private final Sources sources;
  private final boolean readsSetupFile;
  private final Map<String, Planted> byWord = new LinkedHashMap<>();

  /** For a word that may stand beside the text of some other entries, that text. */
  private final Map<String, Set<String>> borrowers = new HashMap<>();

  /** As the author means them, whether or not the setup file is there. */
  static Verdicts meant(Sources sources) {
    return new Verdicts(sources, true);
  }

  /** As the files that are there say. */
  static Verdicts readable(Sources sources) {
    return new Verdicts(sources, sources.hasSetupFile);
  }

  private Verdicts(Sources sources, boolean readsSetupFile) {
    this.sources = sources;
    this.readsSetupFile = readsSetupFile;
    for (OrgFile file : sources.files) {
      judge(file.top, file, new Above(Verdict.PUBLIC, Verdict.PUBLIC, false, file.top));
      byWord.put(
          Sources.conflictWord(file),
          new Planted(Verdict.privateBy("CONFLICT_COPY"), file.top, file.top, file));
    }
    sources.entries().forEach(this::noteSnippetsNamedBy);
    sources.entries().forEach(this::noteBareLinksIn);
  }

  /** Nothing for a word that the author has since deleted, such as an old name. */
  Optional<Planted> of(String word) {
    return Optional.ofNullable(byWord.get(word));
  }

  Verdict of(Entry entry) {
    return byWord.get(entry.text).verdict();
  }

  Set<String> borrowersOf(String word) {
    return borrowers.getOrDefault(word, Set.of());
  }

  private void judge(Entry entry, OrgFile file, Above above) {
    Above here =
        new Above(
            above.excluded().orStricter(exclusion(entry, file)),
            entry.isPost() ? hold(entry, file, above.held()) : above.held(),
            above.hasPublishTag() || entry.hasPublishTag,
            entry.isPost() ? entry : above.post());
    Verdict verdict = here.excluded().orStricter(here.held());
    if (sources.needsPublishTag && !here.hasPublishTag()) {
      verdict = verdict.orStricter(Verdict.privateBy("NO_PUBLISH_TAG"));
    }

    for (Map.Entry<String, Verdict> word : wordsOf(entry, file).entrySet()) {
      byWord.put(
          word.getKey(),
          new Planted(verdict.orStricter(word.getValue()), entry, here.post(), file));
    }
    for (Entry child : entry.children) {
      judge(child, file, here);
    }
  }

  private Verdict exclusion(Entry entry, OrgFile file) {
    boolean excluded =
        switch (entry.mark) {
          case NONE -> false;
          case GROUP_MEMBER -> file.has(Rule.TAG_GROUP);
          case SETUP_TAG -> hasSetup(file);
          default -> true;
        };
    if (excluded) {
      boolean byName = file.isDenote && !entry.isHeading() && !entry.mark.tag.isEmpty();
      return Verdict.privateBy(byName ? "DENOTE_NAME" : entry.mark);
    }
    return hiddenIf(
        entry.kind == Entry.Kind.SECTION && isOpenTask(entry, file), file, Rule.ONLY_DONE_TASKS);
  }

  private Verdict hold(Entry post, OrgFile file, Verdict ofParent) {
    boolean held =
        switch (post.state) {
          case DRAFT, FUTURE, EXPIRED -> true;
          default -> isOpenTask(post, file);
        };
    if (held) {
      return new Verdict(Level.HELD_BACK, post.state.toString());
    }
    // Some holds are inherited and some are not, and no promise depends on which.
    return ofParent.level() == Level.PUBLIC ? ofParent : new Verdict(Level.EITHER, "HELD_PARENT");
  }

  private boolean isOpenTask(Entry entry, OrgFile file) {
    return entry.state == Entry.State.TODO
        || (entry.state == Entry.State.SETUP_KEYWORD && hasSetup(file));
  }

  private boolean hasSetup(OrgFile file) {
    return readsSetupFile && file.has(Rule.SETUP_FILE);
  }

  private static Verdict hiddenIf(boolean applies, OrgFile file, Rule rule) {
    return applies && file.has(rule) ? Verdict.privateBy(rule) : Verdict.PUBLIC;
  }

  /** An entry's own words, each with the verdict that it would have in a public entry. */
  private static Map<String, Verdict> wordsOf(Entry entry, OrgFile file) {
    Map<String, Verdict> words = new LinkedHashMap<>();
    Verdict ofText =
        entry.kind == Entry.Kind.BINDER ? Verdict.privateBy("OUTSIDE_POSTS") : Verdict.PUBLIC;
    words.put(entry.title, ofText);
    words.put(entry.text, ofText);
    words.put(entry.name, Verdict.PUBLIC);
    for (Piece piece : entry.pieces) {
      if (piece instanceof Piece.Picture picture) {
        words.put(picture.image().name, Verdict.PUBLIC);
        words.put(picture.image().pixels, Verdict.PUBLIC);
      } else if (piece instanceof Piece.Drawer drawer) {
        words.put(drawer.word(), hiddenIf(true, file, Rule.NO_DRAWERS));
      } else if (piece instanceof Piece.Code code) {
        words.put(code.word(), hiddenIf(true, file, Rule.EXPORTS_NONE));
      } else if (piece instanceof Piece.Aside aside) {
        words.put(aside.word(), Verdict.privateBy("ASIDE"));
      }
    }
    return words;
  }

  /** The one exception: an include or noweb reference may name an excluded snippet. */
  private void noteSnippetsNamedBy(Entry host) {
    for (Piece piece : host.pieces) {
      if (piece instanceof Piece.Include include && isSnippet(include.section())) {
        OrgFile withoutRules = new OrgFile(include.section());
        wordsOf(include.section(), withoutRules).entrySet().stream()
            .filter(word -> !word.getValue().hides())
            .forEach(word -> lend(word.getKey(), host));
      } else if (piece instanceof Piece.Noweb noweb) {
        Entry holder = byWord.get(noweb.block().word()).entry();
        // A block that only :exports none hides is there to be woven in.
        boolean asVisible = !of(holder).hides() || (of(host).hides() && !of(holder).isPrivate());
        if (isSnippet(holder) || asVisible) {
          lend(noweb.block().word(), host);
        }
      }
    }
  }

  /**
   * A link without a description may show the file name that the author typed, or a held-back
   * title. A private note's name still stays out of front matter, and under publish tags out of
   * everything.
   */
  private void noteBareLinksIn(Entry host) {
    for (Piece piece : host.pieces) {
      if (piece instanceof Piece.LinkTitle title && !of(title.note()).isPrivate()) {
        lend(title.note().name, host);
      } else if (piece instanceof Piece.Link link && !link.described()) {
        boolean toPrivate = of(link.target()).isPrivate();
        if (link.byFile() && !(sources.needsPublishTag && toPrivate)) {
          lend(sources.fileOf(link.target()).top.name, host);
        }
        Stream.of(link.target(), byWord.get(link.target().text).post())
            .filter(titled -> !of(titled).isPrivate())
            .forEach(titled -> lend(titled.title, host));
      }
    }
  }

  private boolean isSnippet(Entry entry) {
    return !sources.needsPublishTag && of(entry).isPrivate();
  }

  private void lend(String word, Entry host) {
    borrowers.computeIfAbsent(word, unused -> new HashSet<>()).add(host.text);
  }
}

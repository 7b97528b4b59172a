package dev.oxhugo.model;

import dev.oxhugo.model.Verdicts.Planted;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Searches what an export leaves for Hugo for words that are private or held back. */
final class LeakCheck {
  private static final Pattern TITLE = Pattern.compile("(?m)^title = .*");

  private final Sources sources;
  private final Past past;
  private final Export export;
  private final Verdicts meant;
  private final Verdicts readable;
  private final List<Fault> faults = new ArrayList<>();
  private final Set<Tally.Event> events = EnumSet.noneOf(Tally.Event.class);

  LeakCheck(Sources sources, Past past, Export export) {
    this.sources = sources;
    this.past = past;
    this.export = export;
    meant = Verdicts.meant(sources);
    readable = Verdicts.readable(sources);
    for (String path : export.after().files().keySet()) {
      if (Snapshot.isInput(path) && !past.usersFiles.contains(path)) {
        search(path);
      }
    }
    if (export.request().isWhole() && export.result().status() == 0 && sources.hasSetupFile) {
      findPublicText();
    }
  }

  List<Fault> faults() {
    return faults;
  }

  Set<Tally.Event> events() {
    return events;
  }

  private void search(String path) {
    Set<String> words = export.after().wordsIn(path);
    boolean published = HugoForecast.publishes(export.after(), path);
    Optional<Entry> post = postOf(path);
    for (String word : words) {
      Optional<Planted> hidden =
          meant.of(word).filter(it -> published ? it.verdict().hides() : it.verdict().isPrivate());
      if (hidden.isPresent() && !isLent(word, path, words)) {
        judge(word, hidden.get(), path, post, published);
      }
    }
  }

  /** The post whose page this is, known by its title. */
  private Optional<Entry> postOf(String path) {
    Matcher title = TITLE.matcher(HugoForecast.frontMatter(export.after().files().get(path)));
    return title.find()
        ? Words.in(title.group()).stream().findFirst().flatMap(meant::of).map(Planted::post)
        : Optional.empty();
  }

  private boolean isLent(String word, String path, Set<String> wordsBeside) {
    return meant.borrowersOf(word).stream()
        .anyMatch(text -> !Snapshot.isPage(path) || wordsBeside.contains(text));
  }

  private void judge(
      String word, Planted planted, String path, Optional<Entry> post, boolean published) {
    boolean isNew = !export.before().wordsIn(path).contains(word);
    boolean ofPrivatePost =
        post.equals(Optional.of(planted.post())) && readable.of(planted.post()).isPrivate();
    Request request = export.request();
    boolean asked =
        request.posts().contains(planted.post())
            || post.filter(request.posts()::contains).isPresent()
            || (ofPrivatePost && request.files().contains(planted.file()));
    Fault.Kind kind;
    if (!isNew && !asked) {
      events.add(Tally.Event.OLD_WORD_OUTSIDE_THE_EXPORT);
      return;
    } else if (!isNew && past.movedFromOutside(planted, request)) {
      events.add(Tally.Event.WORD_MOVED_FROM_OUTSIDE_THE_EXPORT);
      return;
    } else if (!isNew && !planted.verdict().isPrivate() && isLinked(word, path)) {
      events.add(Tally.Event.OLD_LINK_TO_A_HELD_BACK_POST);
      return;
    } else if (warnsOfSetupFile(word, planted)) {
      events.add(Tally.Event.WORD_HIDDEN_BY_A_MISSING_SETUP_FILE);
      return;
    } else if (!export.warnsOf(path)) {
      kind = leak(planted.verdict(), published);
    } else if (ofPrivatePost && past.manifestIsTrue) {
      kind = Fault.Kind.PRIVATE_PAGE_KEPT;
    } else {
      events.add(Tally.Event.WORD_WITH_A_WARNING);
      return;
    }
    String cause = isNew ? planted.verdict().reason() + ", written to " : "left on ";
    faults.add(
        new Fault(
            kind,
            cause + route(word, planted, path, post) + (isNew ? "" : circumstances()),
            "%s has %s, of %s in %s (%s)"
                .formatted(path, word, planted.entry(), planted.file(), planted.verdict())));
  }

  private boolean isLinked(String name, String page) {
    return Pattern.compile("relref \"[^\"]*" + name)
        .matcher(export.after().files().get(page))
        .find();
  }

  private static Fault.Kind leak(Verdict verdict, boolean published) {
    if (!published) {
      return Fault.Kind.PRIVATE_WORD_IN_DRAFT;
    }
    return verdict.isPrivate() ? Fault.Kind.PRIVATE_WORD : Fault.Kind.HELD_BACK_WORD;
  }

  /** Only the missing file hides the word. A mere warning will not do once its rules were seen. */
  private boolean warnsOfSetupFile(String word, Planted planted) {
    boolean mustFail = past.manifestIsTrue && past.seenWithSetupFile.contains(planted.file());
    return readable.of(word).orElseThrow().verdict().level() != planted.verdict().level()
        && export
            .messages()
            .anyMatch(it -> it.kind().equals("setup-file") && (it.isError() || !mustFail));
  }

  private String route(String word, Planted planted, String path, Optional<Entry> post) {
    if (post.isEmpty()) {
      return "a copied file";
    } else if (post.get().equals(planted.post())) {
      return "its own page";
    } else if (HugoForecast.frontMatter(export.after().files().get(path)).contains(word)) {
      return "another page's front matter";
    } else if (post.get().tree().anyMatch(planted.post()::equals)) {
      return "its parent's page";
    }
    return export.after().wordsIn(path).stream().anyMatch(it -> isBodyOf(planted.entry(), it))
        ? "another page's text"
        : "another page's link";
  }

  private boolean isBodyOf(Entry entry, String word) {
    return !word.equals(entry.title)
        && !word.equals(entry.name)
        && meant.of(word).filter(planted -> planted.entry().equals(entry)).isPresent();
  }

  private String circumstances() {
    return (export.request().isWhole() ? "" : ", by a partial export")
        + (past.manifestIsTrue ? "" : ", after a mishap");
  }

  private void findPublicText() {
    Set<String> published = HugoForecast.publishedWords(export.after());
    events.add(Tally.Event.PUBLIC_TEXT_SOUGHT);
    sources
        .entries()
        .filter(entry -> meant.of(entry).equals(Verdict.PUBLIC) && !published.contains(entry.text))
        .forEach(
            entry ->
                faults.add(
                    new Fault(
                        Fault.Kind.PUBLIC_WORD_MISSING,
                        entry.kind.toString(),
                        "no page has " + entry.text + ", of " + entry)));
  }
}

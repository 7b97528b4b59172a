package dev.oxhugo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A generated folder of notes that knows which of its words are private. {@link #NEVER} stands
 * wherever nothing may ever be published; each note and section has a word of its own besides.
 */
final class MarkedSite {
  private static final String NEVER = "qqnever";
  private static final int NOTES = 6;
  private static final String OPEN = "** Part";
  private static final List<String> HIDING =
      List.of(
          "** Part :noexport:", "** Part :private:", "** COMMENT Part", "** Part :a:noexport:b:");
  private static final List<String> SLIPS =
      List.of(
          "** Part :noexport:to-do:",
          "** Part\u00a0:private:",
          "** COMMENT\u00a0Part",
          "** Part :NoExport:");

  private enum Shape {
    FILE,
    /** Made private by renaming. */
    DENOTE,
    /** A public heading in a private file. */
    HEADING,
    /** The only post of a public file that also holds ideas. */
    SUBTREE
  }

  private static final class Note {
    final int number;
    final Shape shape;
    boolean open = true;
    boolean broken;
    boolean excluded;
    boolean copied;
    boolean replacesExcludeTags;
    boolean postDeleted;
    boolean drawerMisplaced;
    String section = OPEN;
    int target;

    Note(int number, Shape shape) {
      this.number = number;
      this.shape = shape;
    }

    String word(String part) {
      return "qq" + part + number + "x";
    }

    boolean isPrivate() {
      return !open || excluded;
    }

    boolean lostItsPost() {
      return postDeleted || drawerMisplaced;
    }
  }

  private final Path site;
  private final Shell shell;
  private final Random random;
  private final List<Note> notes = new ArrayList<>();
  private final String settings;

  MarkedSite(Path site, Random random) {
    this.site = site;
    this.shell = new Shell(site);
    this.random = random;
    for (int number = 0; number < NOTES; number++) {
      Note note = new Note(number, pick(List.of(Shape.values())));
      note.target = random.nextInt(NOTES);
      notes.add(note);
    }
    settings =
        "sources = ['notes']\npublish-tags = ['public']\nexclude-tags = ['noexport', 'private']\nexclude-paths = ['attic']\n"
            + "copy-draft-assets = false\nbacklinks = '"
            + pick(List.of("none", "section", "front-matter"))
            + "'\n"
            + "plain-notes = "
            + random.nextBoolean()
            + "\n[warnings]\nprivate-link = 'off'\nprivate-include = 'off'\n";
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Makes one change, and says what it was. */
  String edit() throws IOException {
    Note note = pick(notes);
    String kind =
        pick(
            List.of(
                "open", "open", "hide", "slip", "show", "break", "exclude", "copy", "tags",
                "delete", "drawer", "target", "clone"));
    switch (kind) {
      case "open" -> note.open = !note.open;
      case "hide" -> note.section = pick(HIDING);
      case "slip" -> note.section = pick(SLIPS);
      case "show" -> note.section = OPEN;
      case "break" -> note.broken = !note.broken;
      case "exclude" -> note.excluded = !note.excluded;
      case "copy" -> note.copied = !note.copied;
      case "tags" -> note.replacesExcludeTags = !note.replacesExcludeTags;
      case "delete" -> note.postDeleted = note.shape == Shape.SUBTREE && !note.postDeleted;
      case "drawer" -> note.drawerMisplaced = note.shape == Shape.SUBTREE && !note.drawerMisplaced;
      case "target" -> note.target = random.nextInt(NOTES);
      default -> checkOutWithCrlf();
    }
    return kind + " " + note.number + " " + note.shape;
  }

  private void checkOutWithCrlf() throws IOException {
    Files.deleteIfExists(site.resolve(".oxhugo/stamp"));
    for (Path file : filesUnder(site)) {
      if (file.toString().endsWith(".md") || file.endsWith("manifest")) {
        Files.writeString(file, Files.readString(file).replaceAll("\r?\n", "\r\n"));
      }
    }
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  void save() throws IOException {
    shell
        .write("hugo.toml", "")
        .write("oxhugo.toml", settings)
        .write("notes/" + NEVER + ".txt", NEVER);
    for (Path file : filesUnder(site.resolve("notes"))) {
      if (file.toString().endsWith(".org")) {
        Files.delete(file);
      }
    }
    shell
        .write("notes/20240101T000000--" + NEVER + "__diary.md", NEVER)
        .write("notes/" + NEVER + ".png", NEVER)
        .write("notes/attic/" + NEVER + ".png", NEVER)
        .write("notes/log.org", "* Monday " + NEVER + "\n" + NEVER + "\n")
        .write(
            "notes/" + NEVER + ".org",
            ":PROPERTIES:\n:ID: never\n:END:\n#+title: " + NEVER + "\n[[id:n0]] " + NEVER + "\n")
        .write(
            "notes/draft.org",
            "#+title: Draft\n#+filetags: :public:\n#+hugo_draft: true\n[[file:draft.png]]\n")
        .write("notes/draft.png", NEVER);
    for (Note note : notes) {
      String name = "notes/" + (note.excluded ? "attic/" : "") + nameOf(note);
      shell
          .write(name + ".org", textOf(note))
          .write("notes/" + note.word("picture") + ".png", "P")
          .write("notes/" + note.word("sketch") + ".png", "S");
      if (note.copied) {
        shell.write(
            name + ".sync-conflict-20240101-101010-ABC.org",
            "#+title: Copy\n#+filetags: :public:\n" + NEVER + "\n");
      }
    }
  }

  private static String nameOf(Note note) {
    return switch (note.shape) {
      case DENOTE ->
          "20240102T00000" + note.number + "--slug" + note.number + (note.open ? "__public" : "");
      case HEADING -> NEVER + note.number;
      case FILE, SUBTREE -> "note" + note.number;
    };
  }

  private String textOf(Note note) {
    String id = ":ID: n" + note.number + "\n";
    String title = "#+title: " + note.word("title") + "\n";
    String tags = note.open ? "#+filetags: :public:\n" : "";
    String options = note.replacesExcludeTags ? "#+exclude_tags: wip\n" : "";
    String drawer = ":PROPERTIES:\n" + id + ":EXPORT_FILE_NAME: post" + note.number + "\n:END:\n";
    return switch (note.shape) {
      case FILE -> ":PROPERTIES:\n" + id + ":END:\n" + title + tags + options + bodyOf(note);
      case DENOTE -> ":PROPERTIES:\n" + id + ":END:\n" + title + options + bodyOf(note);
      case HEADING ->
          "#+title: @\n#+description: @\n#+keywords: @\n#+filetags: :@:\n#+hugo_tags: @\n"
                  .replace("@", NEVER)
              + options
              + NEVER
              + "\n* "
              + note.word("title")
              + (note.open ? " :public:\n" : "\n")
              + drawer
              + bodyOf(note)
              + "* "
              + NEVER
              + "\n";
      case SUBTREE ->
          "#+title: Blog\n"
              + tags
              + options
              + "* Ideas\n"
              + NEVER
              + "\n"
              + (note.postDeleted
                  ? ""
                  : "* "
                      + note.word("title")
                      + (note.drawerMisplaced ? "\n\n" : "\n")
                      + drawer
                      + bodyOf(note));
    };
  }

  private static String bodyOf(Note note) {
    return """
        TEXT [[file:PICTURE.png]] BROKEN
        [[id:TARGET]] [[id:never]] [[file:@.org][a]] [[file:@.txt]] [[file:20240101T000000--@__diary.md][b]]
        [[file:attic/@.png]] @@comment:@@@
        # @
        #+begin_comment
        @ [[file:@.png]]
        #+end_comment
        :LOGBOOK:
        - @
        :END:
        #+begin_src sh :exports none
        echo @
        #+end_src
        #+transclude: [[file:log.org]]
        #+include: "@.org"
        SECTION
        DETAIL [[file:SKETCH.png]]
        ** @ :noexport:
        @ [[file:@.png]] [fn:1]

        [fn:1] @
        ** COMMENT @
        """
        .replace("@@comment:@@@", "%%comment:@%%")
        .replace("@", NEVER)
        .replace("%%", "@@")
        .replace("TEXT", note.word("text"))
        .replace("PICTURE", note.word("picture"))
        .replace("DETAIL", note.word("detail"))
        .replace("SKETCH", note.word("sketch"))
        .replace("SECTION", note.section)
        .replace("TARGET", "n" + note.target)
        .replace("BROKEN", note.broken ? "[[nowhere]]" : "");
  }

  /** A post that was deleted is only stale, so its words are neither private nor public. */
  List<String> privateWords() {
    List<String> words = new ArrayList<>(List.of(NEVER));
    for (Note note : notes) {
      if (note.isPrivate() && !note.lostItsPost()) {
        words.addAll(List.of(note.word("title"), note.word("text"), note.word("picture")));
      }
      if ((note.isPrivate() || !note.section.equals(OPEN)) && !note.lostItsPost()) {
        words.addAll(List.of(note.word("detail"), note.word("sketch")));
      }
    }
    return words;
  }

  List<String> publicWords() {
    List<String> words = new ArrayList<>();
    for (Note note : notes) {
      boolean fails =
          note.broken || SLIPS.contains(note.section) || notes.get(note.target).lostItsPost();
      if (!note.isPrivate() && !note.lostItsPost() && !fails) {
        words.add(note.word(note.section.equals(OPEN) ? "detail" : "text"));
      }
    }
    return words;
  }
}

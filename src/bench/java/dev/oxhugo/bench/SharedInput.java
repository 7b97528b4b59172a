package dev.oxhugo.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Sites in which all posts use one thing that grows with their number. */
enum SharedInput {
  INCLUDED_LINES("posts that include lines of one file", 500) {
    @Override
    void fill(Path folder, int posts) throws IOException {
      Files.writeString(folder.resolve("log.txt"), repeated(10 * posts, "Reading %d was low.\n"));
      Files.writeString(
          folder.resolve("diary.inc.org"), repeated(posts, "* Day %d\nThe tide was low.\n"));
      StringBuilder text = new StringBuilder();
      for (int post = 0; post < posts; post++) {
        text.append(HEADING.formatted(post))
            .append(
                """
                #+include: "log.txt" example :lines "%d-%d"
                #+include: "diary.inc.org" :lines "%d-%d"
                """
                    .formatted(10 * post + 1, 10 * post + 11, 2 * post + 1, 2 * post + 3));
      }
      Files.writeString(folder.resolve("posts.org"), text);
    }
  },

  SETUP_FILE("notes that share a setup file", 300) {
    @Override
    void fill(Path folder, int notes) throws IOException {
      Files.writeString(
          folder.resolve("shared.setup"),
          repeated(
              notes,
              """
              #+macro: name%d Station %<d
              #+link: site%<d https://example.org/%<d/
              #+tags: [ group%<d : tag%<d ]
              #+property: key%<d value
              #+latex_header: \\def\\unit%<d{m}
              """));
      for (int note = 0; note < notes; note++) {
        Files.writeString(
            folder.resolve("note-" + note + ".org"),
            """
            #+setupfile: shared.setup
            #+title: Note %d
            #+filetags: :tag%<d:
            #+macro: own Harbour
            {{{name%<d}}} of {{{own}}} is [[site%<d:tides][here]].
            """
                .formatted(note));
      }
    }
  },

  TAG_GROUPS("posts and as many tag groups", 500) {
    @Override
    void fill(Path folder, int posts) throws IOException {
      Files.writeString(
          folder.resolve("posts.org"),
          repeated(posts, "#+tags: [ group%d : tag%<d ]\n") + repeated(posts, HEADING + "Text.\n"));
    }
  },

  RESOURCE_GLOBS("bundles that pick from one folder", 300) {
    @Override
    void fill(Path folder, int bundles) throws IOException {
      for (int bundle = 0; bundle < bundles; bundle++) {
        Files.writeString(folder.resolve("chart-" + bundle + "-a.svg"), "<svg/>");
        Files.writeString(folder.resolve("b-" + bundle + ".svg"), "<svg/>");
      }
      Files.writeString(
          folder.resolve("posts.org"),
          repeated(
              bundles,
              """
              * Post %d
              :PROPERTIES:
              :EXPORT_FILE_NAME: index
              :EXPORT_HUGO_BUNDLE: post-%<d
              :EXPORT_HUGO_RESOURCES: :src "chart-%<d-*.svg" :src "*-%<d.svg"
              :END:
              """));
    }
  };

  private static final String HEADING =
      "* Post %d :tag%<d:\n:PROPERTIES:\n:EXPORT_FILE_NAME: post-%<d\n:END:\n";

  final String description;

  /** The size of the yardstick, which is a tenth of what is measured. */
  final int few;

  SharedInput(String description, int few) {
    this.description = description;
    this.few = few;
  }

  /** Returns the folder of Org files. */
  Path write(BenchmarkInputs inputs, int count) throws IOException {
    Path folder = inputs.site(name().toLowerCase(Locale.ROOT).replace('_', '-') + "-" + count);
    fill(folder, count);
    return folder;
  }

  abstract void fill(Path folder, int count) throws IOException;

  private static String repeated(int count, String format) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < count; index++) {
      text.append(format.formatted(index));
    }
    return text.toString();
  }
}

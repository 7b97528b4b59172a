package dev.oxhugo.bench;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** Writes the benchmark's input, each kind as a site of its own below one folder. */
record BenchmarkInputs(Path folder, long seed) {
  private static final Pattern POST_NAME =
      Pattern.compile("(?im)^[ \t]*:EXPORT_FILE_NAME:[ \t]+(?!_?index\\b)(\\S+)");
  private static final Pattern UNIQUE_NAME =
      Pattern.compile(
          "(?im)(^[ \t]*:(?:EXPORT_FILE_NAME|EXPORT_HUGO_BUNDLE|CUSTOM_ID|ID):[ \t]+(?!_?index\\b)"
              + "|\\[\\[(?:#|id:)|\\[fn:(?!:))");

  /** One file with a subtree for each post, about 2.2 kB each. */
  Path blog(String name, int posts) throws IOException {
    Prose prose = new Prose(seed);
    StringBuilder text = new StringBuilder("#+hugo_base_dir: ..\n#+options: author:nil\n");
    for (int post = 0; post < posts; post++) {
      if (post % 40 == 0) {
        text.append("\n* " + prose.title() + " :@" + prose.tag() + ":\n");
      }
      text.append(
          """
          ** DONE %s :%s:%s:
          CLOSED: [%s 09:30]
          :PROPERTIES:
          :EXPORT_FILE_NAME: post-%d
          :CUSTOM_ID: post-%<d
          :EXPORT_DESCRIPTION: %s
          :END:
          """
              .formatted(prose.title(), prose.tag(), prose.tag(), date(post), post, prose.title()));
      int earlier = post;
      text.append(prose.body(400 + prose.below(2900), "***", () -> linkToPost(prose, earlier)));
    }
    return Files.writeString(site(name).resolve("all-posts.org"), text);
  }

  /** A file for each note, linked by id as org-roam does. */
  Path notes(String name, int count) throws IOException {
    Prose prose = new Prose(seed);
    Path notes = site(name);
    for (int note = 0; note < count; note++) {
      String head =
          """
          :PROPERTIES:
          :ID: %s
          :END:
          #+title: %s
          #+date: %s
          #+filetags: :%s:

          """
              .formatted(id(note), prose.title(), date(note), prose.tag());
      String body =
          prose.body(
              200 + prose.below(2600),
              "*",
              () -> "[[id:" + id(prose.below(count)) + "][" + prose.words(2) + "]]");
      Files.writeString(notes.resolve("note-" + note + ".org"), head + body);
    }
    return notes;
  }

  /** Ten copies of a file's text, each with post names, ids and footnote labels of its own. */
  Path tenfold(Path file) throws IOException {
    String text = Files.readString(file);
    StringBuilder all = new StringBuilder(text);
    for (int copy = 1; copy < 10; copy++) {
      all.append('\n').append(UNIQUE_NAME.matcher(text).replaceAll("$1c" + copy + "-"));
    }
    return Files.writeString(standIn("tenfold", file), all);
  }

  /** A path to write to, from which the neighbours of {@code file} and its folder are found. */
  Path standIn(String name, Path file) throws IOException {
    Path parent = file.getParent();
    Path site = Files.createDirectories(folder.resolve(name));
    Path sources = Files.createDirectory(site.resolve(parent.getFileName()));
    linkSiblings(parent, site);
    linkSiblings(file, sources);
    return sources.resolve(file.getFileName());
  }

  static String middlePost(Path file) throws IOException {
    List<String> names =
        POST_NAME.matcher(Files.readString(file)).results().map(name -> name.group(1)).toList();
    if (names.isEmpty()) {
      throw new IOException(file + " has no subtree with an EXPORT_FILE_NAME");
    }
    return names.get(names.size() / 2);
  }

  private static void linkSiblings(Path path, Path into) throws IOException {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(path.getParent())) {
      for (Path sibling : siblings) {
        if (!sibling.equals(path)) {
          Files.createSymbolicLink(into.resolve(sibling.getFileName()), sibling);
        }
      }
    }
  }

  Path site(String name) throws IOException {
    Path sources = Files.createDirectories(folder.resolve(name).resolve("content-org"));
    Files.writeString(sources.resolveSibling("hugo.toml"), "title = \"Benchmark\"\n");
    Files.writeString(sources.resolveSibling("oxhugo.toml"), "section = \"posts\"\n");
    return sources;
  }

  private static String linkToPost(Prose prose, int earlierPosts) {
    String words = prose.words(2);
    return earlierPosts == 0 ? words : "[[#post-" + prose.below(earlierPosts) + "][" + words + "]]";
  }

  private UUID id(int note) {
    return new UUID(seed, note * 0x9E3779B97F4A7C15L);
  }

  private static LocalDate date(int index) {
    return LocalDate.of(2010, 1, 1).plusDays(index * 7L % 5000);
  }
}

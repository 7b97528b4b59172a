package dev.oxhugo.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an export is asked to do.
 *
 * @param files the Org files that it covers
 * @param posts the posts that it is to write
 */
record Request(List<String> words, List<OrgFile> files, List<Entry> posts, boolean isWhole) {
  static Request whole(Sources sources, String... flags) {
    return new Request(
        command(flags), List.copyOf(sources.files), sources.entries().toList(), true);
  }

  static Request any(Sources sources, Chance chance) {
    Entry post = chance.among(sources.entries().filter(Entry::isPost)).orElseThrow();
    OrgFile file = sources.fileOf(post);
    int choice = chance.below(10);
    if (choice < 4 || file.top.mark == Entry.Mark.EXCLUDED_PATH) {
      return whole(sources);
    } else if (choice < 7) {
      return whole(sources, "--prune");
    } else if (choice == 7) {
      String[] words =
          chance.percent(50) ? new String[] {file.path()} : new String[] {"--prune", file.path()};
      return new Request(command(words), List.of(file), file.top.tree().toList(), false);
    } else if (choice == 8 && !file.isDenote && post.layout != Entry.Layout.BRANCH) {
      return new Request(
          command("--post", post.name), List.copyOf(sources.files), List.of(post), false);
    }
    String line = "--line=" + new OrgWriter(sources, file).lineOf(post);
    return new Request(command(line, file.path()), List.of(file), List.of(post), false);
  }

  private static List<String> command(String... flags) {
    return Stream.concat(Stream.of("export"), Stream.of(flags)).toList();
  }

  @Override
  public String toString() {
    return "oxhugo " + String.join(" ", words);
  }
}

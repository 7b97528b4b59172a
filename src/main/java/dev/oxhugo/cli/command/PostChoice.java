package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.export.ChoiceException;
import dev.oxhugo.export.PostFinder;
import dev.oxhugo.export.Sources;
import dev.oxhugo.site.Post;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the posts that {@code --post} and {@code --line} ask for. */
final class PostChoice {
  private PostChoice() {}

  /**
   * Null if none is asked for. Empty if one is missing while files could not be read: that is no
   * wrong usage, since it may be in one of them.
   */
  static @Nullable List<Post> of(Sources sources, List<String> names, int line, Console console) {
    return of(sources, names, line, console, () -> {});
  }

  /** Runs {@code ifUnexported} before it refuses a post that is there, but not exported. */
  static @Nullable List<Post> of(
      Sources sources, List<String> names, int line, Console console, Runnable ifUnexported) {
    if (names.isEmpty() && line == 0) {
      return null;
    }
    PostFinder finder = new PostFinder(sources);
    Set<Post> posts = new LinkedHashSet<>();
    try {
      for (String name : names) {
        posts.add(finder.named(name));
      }
      if (line > 0) {
        posts.add(finder.atLine(line));
      }
    } catch (ChoiceException wrong) {
      String message = String.valueOf(wrong.getMessage());
      if (Reporter.status(sources.problems()) == Command.DONE) {
        if (wrong instanceof ChoiceException.Unexported) {
          ifUnexported.run();
        }
        throw new UsageException(message);
      }
      if (!sources.files().isEmpty()) {
        new Reporter(console).error(message);
      }
      return List.of();
    }
    return List.copyOf(posts);
  }
}

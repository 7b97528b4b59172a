package dev.oxhugo.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The benchmark's command line. */
final class BenchmarkOptions {
  static final List<String> GROUPS =
      List.of("big", "tenfold", "small", "notes", "scaling", "shared", "partial", "watch", "peers");

  static final String USAGE =
      """
      Usage: src/bench/run [OPTION...]
        --big-file FILE   an Org file with many posts (default: generated, 0.9 MB, 417 posts)
        --notes DIR       a folder of linked notes (default: generated, 529 files)
        --peer COMMAND    also time COMMAND on the big file, which {} stands for; may be repeated
        --only A,B        some of: %s
        --runs N          timed runs of each command (default 10; peers get at most 3)
        --saves N         saves while watching (default 1000)
        --seed N          for the generated input (default 1)
        --oxhugo FILE     the launcher to time (default: the one in target/)
        --generate DIR    only write the generated input to DIR
      Needs hyperfine, go-org, pandoc and GNU time. Given files are only read.
      """
          .formatted(String.join(", ", GROUPS));

  Path oxhugo = Path.of("oxhugo");
  Optional<Path> bigFile = Optional.empty();
  Optional<Path> notes = Optional.empty();
  Optional<Path> generate = Optional.empty();
  final List<String> peers = new ArrayList<>(List.of("pandoc -f org -t gfm {}"));
  List<String> groups = GROUPS;
  int runs = 10;
  int saves = 1000;
  long seed = 1;

  BenchmarkOptions(String[] args) {
    for (int i = 0; i < args.length; i += 2) {
      if (i + 1 == args.length) {
        throw new IllegalArgumentException(args[i] + " needs a value");
      }
      String value = args[i + 1];
      switch (args[i]) {
        case "--oxhugo" -> oxhugo = Path.of(value).toAbsolutePath().normalize();
        case "--big-file" -> bigFile = Optional.of(existing(value));
        case "--notes" -> notes = Optional.of(existing(value));
        case "--generate" -> generate = Optional.of(Path.of(value));
        case "--peer" -> peers.add(value);
        case "--only" -> groups = List.of(value.split(","));
        case "--runs" -> runs = Integer.parseInt(value);
        case "--saves" -> saves = Integer.parseInt(value);
        case "--seed" -> seed = Long.parseLong(value);
        default -> throw new IllegalArgumentException("unknown option " + args[i]);
      }
    }
    if (!GROUPS.containsAll(groups) || runs < 1 || saves < 1) {
      throw new IllegalArgumentException("bad value for --only, --runs or --saves");
    }
  }

  private static Path existing(String name) {
    Path path = Path.of(name).toAbsolutePath().normalize();
    if (!Files.exists(path)) {
      throw new IllegalArgumentException(name + " does not exist");
    }
    return path;
  }
}

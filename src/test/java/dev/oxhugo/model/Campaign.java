package dev.oxhugo.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Plays the stories of many seeds, and retells the faulty ones as briefly as it can. */
final class Campaign {
  private static final int SITES_PER_HUGO_RUN = 100;

  private final Program program;
  private final Path scratch;

  Campaign(Program program, Path scratch) {
    this.program = program;
    this.scratch = scratch;
  }

  /** With Hugo, it builds each site as its last export left it. */
  Tally play(long firstSeed, int sites, boolean withHugo) throws IOException, InterruptedException {
    Tally tally = new Tally();
    HugoBatch batch = new HugoBatch(scratch.resolve("hugo"));
    long end = firstSeed + sites;
    for (long seed = firstSeed; seed < end; seed++) {
      Path folder = scratch.resolve("site" + seed);
      Story story = Story.play(program, folder, seed, Set.of());
      story.events().forEach(tally::count);
      tally.add(seed, story.faults());
      if (withHugo) {
        batch.add(seed, Snapshot.of(folder));
        if (batch.size() == SITES_PER_HUGO_RUN || seed == end - 1) {
          batch.build(tally);
        }
      }
      Snapshot.delete(folder);
    }
    return tally;
  }

  /** The fewest steps found to give the fault. Their site is left in a folder. */
  String retell(long seed, String label, Path folder) throws IOException {
    Set<Integer> skipped = new HashSet<>();
    for (int step = Story.STEPS - 1; step >= 0; step--) {
      skipped.add(step);
      if (replay(seed, skipped, scratch.resolve("retold")).faults().stream()
          .noneMatch(fault -> fault.label().equals(label))) {
        skipped.remove(step);
      }
    }
    return "%n== %s: -Dmodel.seed=%d, kept in %s%n%s%n"
        .formatted(label, seed, folder, replay(seed, skipped, folder).log());
  }

  private Story replay(long seed, Set<Integer> skipped, Path folder) throws IOException {
    if (Files.exists(folder)) {
      Snapshot.delete(folder);
    }
    return Story.play(program, folder, seed, skipped);
  }
}

package dev.oxhugo.model;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded choices. */
final class Chance {
  private final SplittableRandom random;

  Chance(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  <T> Optional<T> among(Stream<T> candidates) {
    List<T> choices = candidates.toList();
    return choices.isEmpty() ? Optional.empty() : Optional.of(pick(choices));
  }
}

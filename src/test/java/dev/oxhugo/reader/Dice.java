package dev.oxhugo.reader;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded choices, among them the entries of {@code vocabulary.txt}. */
final class Dice {
  private static final Map<String, List<String>> VOCABULARY = readVocabulary();

  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  static List<String> all(String list) {
    return VOCABULARY.get(list);
  }

  String any(String list) {
    return pick(all(list));
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String oneOf(String... choices) {
    return pick(List.of(choices));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  String maybe(int chance, String text) {
    return percent(chance) ? text : "";
  }

  /** From one to {@code most} pieces. */
  String several(int most, String separator, Supplier<String> piece) {
    return Stream.generate(piece).limit(1L + below(most)).collect(Collectors.joining(separator));
  }

  private static Map<String, List<String>> readVocabulary() {
    try (InputStream in = Dice.class.getResourceAsStream("vocabulary.txt")) {
      return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n@ ", -1))
          .skip(1)
          .map(list -> list.lines().map(Dice::decode).toList())
          .collect(
              Collectors.toMap(lines -> lines.get(0), lines -> lines.subList(1, lines.size())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String decode(String entry) {
    return entry.replace('⏎', '\n').replace('⇥', '\t').replace('␣', ' ');
  }
}

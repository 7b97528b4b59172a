package dev.oxhugo.settings.format;

import java.util.List;
import java.util.Random;

/** Texts made of some sound lines, with a few characters added or removed. */
final class RandomDocuments {
  private RandomDocuments() {}

  static String of(List<String> choices, String noise, Random random) {
    StringBuilder text = new StringBuilder();
    for (int lines = 1 + random.nextInt(5); lines > 0; lines--) {
      text.append(choices.get(random.nextInt(choices.size()))).append('\n');
    }
    for (int edits = random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      if (random.nextBoolean()) {
        text.deleteCharAt(at);
      } else {
        text.insert(at, noise.charAt(random.nextInt(noise.length())));
      }
    }
    return text.toString();
  }
}

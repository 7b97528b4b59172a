package dev.oxhugo.org.parse;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The texts that become links wherever they stand, held as a trie so that their number is free. */
public final class RadioTargets {
  public static final RadioTargets NONE = new RadioTargets(List.of());

  private static final class Branch {
    final Map<Character, Branch> next = new HashMap<>();
    boolean complete;
  }

  private final Branch root = new Branch();

  public RadioTargets(List<String> targets) {
    for (String target : targets) {
      Branch branch = root;
      String text = Strings.collapse(target);
      for (int i = 0; i < text.length(); i++) {
        branch =
            branch.next.computeIfAbsent(Character.toLowerCase(text.charAt(i)), c -> new Branch());
      }
      branch.complete = true;
    }
  }

  boolean isEmpty() {
    return root.next.isEmpty();
  }

  /** The end of the longest target that stands as whole words at an offset, or -1. */
  int matchEnd(char[] text, int begin, int from, int limit) {
    if (from > begin && !separates(text[from - 1])) {
      return -1;
    }
    int found = -1;
    Branch branch = root;
    int at = from;
    while (at < limit) {
      boolean space = Chars.isSpace(text[at]);
      branch = branch.next.get(space ? ' ' : Character.toLowerCase(text[at]));
      if (branch == null) {
        break;
      }
      at++;
      while (space && at < limit && Chars.isSpace(text[at])) {
        at++;
      }
      if (branch.complete && (at == limit || separates(text[at]))) {
        found = at;
      }
    }
    return found;
  }

  /** Chinese and Japanese have no spaces, so a target may touch any of their characters. */
  private static boolean separates(char c) {
    return !Chars.isAlnum(c) || (c >= 0x2E80 && c <= 0x9FFF) || (c >= 0xF900 && c <= 0xFAFF);
  }
}

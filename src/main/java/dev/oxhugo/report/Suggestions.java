package dev.oxhugo.report;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Suggestions {
  private static final int MOST_EDITS = 4;

  private Suggestions() {}

  /** The closest candidate, letter case aside, or null if none is close. Ties go to the first. */
  public static @Nullable String nearest(String typed, Iterable<String> candidates) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    int fewest = Math.min(MOST_EDITS, Math.max(1, wanted.length() / 3)) + 1;
    String nearest = null;
    String containing = null;
    for (String candidate : candidates) {
      String name = candidate.toLowerCase(Locale.ROOT);
      if (Math.abs(name.length() - wanted.length()) < fewest) {
        int edits = edits(wanted, name);
        if (edits < fewest) {
          fewest = edits;
          nearest = candidate;
        }
      }
      if (wanted.length() > 3
          && name.contains(wanted)
          && (containing == null || candidate.length() < containing.length())) {
        containing = candidate;
      }
    }
    return nearest != null ? nearest : containing;
  }

  /** Whether a name differs from another by one edit, or by two if it is long. */
  public static boolean isSlip(String typed, String meant) {
    int most = meant.length() > 10 ? 2 : 1;
    return Math.abs(typed.length() - meant.length()) <= most
        && !typed.equals(meant)
        && foreignCharacters(typed, meant) <= most
        && edits(typed, meant) <= most;
  }

  /** Each takes an edit, and they are far quicker to count. */
  private static int foreignCharacters(String typed, String meant) {
    int count = 0;
    for (char c : typed.toCharArray()) {
      count += meant.indexOf(c) < 0 ? 1 : 0;
    }
    return count;
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}

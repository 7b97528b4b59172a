package dev.oxhugo.expand;

import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;

/** Bounds what includes, macros and noweb references may add to one post. */
public final class ExpansionBudget {
  public static final int MOST_DEPTH = 64;

  private static final int MOST_MEGABYTES = 32;

  /** What each step counts for, so that a flood of empty expansions also runs out. */
  private static final int STEP = 100;

  private long left;

  public ExpansionBudget(int postLength) {
    left = ((long) MOST_MEGABYTES << 20) + 16L * postLength;
  }

  public void spend(long characters, Position at) {
    left -= characters + STEP;
    if (left < 0) {
      throw new ProblemException(
          ProblemKind.LIMIT,
          at.locate(),
          "includes, macros and noweb references add more than "
              + MOST_MEGABYTES
              + " MB to this post; look for one that multiplies itself");
    }
  }

  public boolean isSpent() {
    return left < 0;
  }
}

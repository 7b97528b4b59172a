package dev.oxhugo.migrate.trial;

import dev.oxhugo.export.Sources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The posts of a site, or some of them, rendered under one draft. */
public record Trial(Sources sources, List<Comparison> posts) {
  private static final double ROUNDING = 1e-9;

  /**
   * What a change of settings did.
   *
   * @param saving by how much the cost fell
   * @param closer how many pages came closer to the existing ones
   */
  public record Gain(double saving, int closer) {
    public boolean isPositive() {
      return saving > ROUNDING;
    }

    public boolean isNegative() {
      return saving < -ROUNDING;
    }
  }

  public List<Comparison> where(Predicate<Comparison> wanted) {
    return posts.stream().filter(wanted).toList();
  }

  /** This trial against some posts of an earlier one. */
  public Gain gainOver(List<Comparison> earlier) {
    Map<String, Comparison> byKey = new HashMap<>();
    posts.forEach(post -> byKey.put(post.key(), post));
    double saving = 0;
    int closer = 0;
    for (Comparison before : earlier) {
      Comparison after = byKey.get(before.key());
      // To leave out a post is a loss only if it has a page.
      double cost = after != null ? after.cost() : Math.max(before.cost(), Comparison.NO_PAGE);
      saving += before.cost() - cost;
      closer += before.cost() - cost > ROUNDING && after != null && after.findsFile() ? 1 : 0;
    }
    return new Gain(saving, closer);
  }
}

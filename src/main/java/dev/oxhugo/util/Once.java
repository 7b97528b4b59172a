package dev.oxhugo.util;

import dev.oxhugo.report.ProblemException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first needed, by one thread. A failure is kept like a value. */
public final class Once<T> {
  private volatile @Nullable T value;
  private @Nullable ProblemException failure;

  /** Lets go of the value, so that it would be computed anew. */
  public synchronized void forget() {
    value = null;
  }

  public T get(Supplier<T> compute) {
    T known = value;
    return known != null ? known : computeOnce(compute);
  }

  private synchronized T computeOnce(Supplier<T> compute) {
    if (failure != null) {
      throw failure;
    }
    T known = value;
    if (known == null) {
      try {
        known = compute.get();
      } catch (ProblemException problem) {
        failure = problem;
        throw problem;
      }
      value = known;
    }
    return known;
  }
}

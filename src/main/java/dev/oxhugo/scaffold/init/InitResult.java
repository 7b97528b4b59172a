package dev.oxhugo.scaffold.init;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What {@code init} did.
 *
 * @param remarks paragraphs for the user, on what was chosen and what is left to do
 */
public record InitResult(List<Step> steps, List<String> remarks) {
  /** {@code KEPT} is for a file that would have been made, had it not been there. */
  public enum Action {
    CREATED,
    CHANGED,
    REMOVED,
    KEPT
  }

  /** {@code detail} may be "". */
  public record Step(Action action, Path file, String detail) {}

  InitResult() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  void add(Action action, Path file, String detail) {
    steps.add(new Step(action, file, detail));
  }

  public boolean changedAnything() {
    return steps.stream().anyMatch(step -> step.action() != Action.KEPT);
  }
}

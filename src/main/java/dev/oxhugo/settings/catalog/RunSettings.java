package dev.oxhugo.settings.catalog;

import java.util.List;

/** Settings for the code that {@code --run} runs. None of them makes anything run. */
public final class RunSettings {
  static final List<Setting<?>> ALL = List.of();

  private RunSettings() {}
}

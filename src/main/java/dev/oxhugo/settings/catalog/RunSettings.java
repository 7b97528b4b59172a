package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.RunCommand;
import dev.oxhugo.settings.type.ScalarTypes;
import java.util.List;
import java.util.Map;

/** Settings for the code that {@code --run} runs. None of them makes anything run. */
public final class RunSettings {
  public static final Setting<Map<String, RunCommand>> COMMANDS =
      Setting.of(
          "run",
          new RunCommand.TablesType(),
          Map.of(),
          "The [programs](running-code.md#languages) that `--run` uses, by language.");

  public static final Setting<Integer> TIMEOUT =
      Setting.of(
          "run-timeout",
          ScalarTypes.COUNT,
          60,
          "The seconds that a block or a filter may take; 0 means no limit.");

  public static final Setting<Integer> MAX_OUTPUT =
      Setting.of(
          "run-max-output",
          ScalarTypes.COUNT,
          16,
          "The megabytes that a block or a filter may print, or leave in its `:file`.");

  public static final Setting<Integer> JOBS =
      Setting.of(
          "run-jobs",
          ScalarTypes.COUNT,
          0,
          "How many blocks run at once; 0 means one for each core, and at least four.");

  static final List<Setting<?>> ALL = List.of(COMMANDS, TIMEOUT, MAX_OUTPUT, JOBS);

  private RunSettings() {}
}

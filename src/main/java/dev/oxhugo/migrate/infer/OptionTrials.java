package dev.oxhugo.migrate.infer;

import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tries the settings that have few likely values, each where the differing lines hint at it. */
final class OptionTrials {
  private static final String TABLE = "options.tsv";

  /** What helps none of so many pages is not tried again. */
  private static final int ENOUGH_TO_REFUTE = 4;

  /** A setting, its values to try, and what a line that it changes looks like. */
  private record Candidate(Setting<?> setting, List<ConfigValue> values, Pattern clue) {}

  private final SettingSearch search;
  private final List<Candidate> candidates = new ArrayList<>();

  OptionTrials(SettingSearch search) {
    this.search = search;
    for (List<String> row : BundledFiles.rows(OptionTrials.class, TABLE)) {
      FileSource values = new FileSource(Path.of(TABLE), "values = [" + row.get(1) + "]");
      ConfigValue.Table table =
          Objects.requireNonNull(ConfigFileLayer.parse(values, new Problems()));
      candidates.add(
          new Candidate(
              Objects.requireNonNull(SettingCatalog.byKey(row.get(0))),
              ((ConfigValue.Sequence) Objects.requireNonNull(table.entries().get("values")).value())
                  .items(),
              Pattern.compile(row.get(2))));
    }
  }

  void tryAll() {
    List<Setting<?>> chosen = new ArrayList<>();
    for (Candidate candidate : List.copyOf(candidates)) {
      Predicate<String> clue = candidate.clue().asPredicate();
      List<Proposal> rivals =
          candidate.values().stream()
              .map(value -> Proposal.of(candidate.setting(), value, ""))
              .toList();
      List<Comparison> affected =
          search.trial().where(post -> post.differingLines().anyMatch(clue));
      if (search.addBest(rivals, affected)) {
        chosen.add(candidate.setting());
      } else if (affected.size() >= ENOUGH_TO_REFUTE) {
        candidates.remove(candidate);
      }
    }
    // An early choice may only have mimicked a later one.
    for (Proposal proposal : search.draft().additions()) {
      int place = chosen.lastIndexOf(proposal.setting());
      if (place >= 0 && place < chosen.size() - 1) {
        search.removeUnlessWorse(proposal);
      }
    }
  }
}

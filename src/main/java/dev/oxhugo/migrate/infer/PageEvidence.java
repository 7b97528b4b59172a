package dev.oxhugo.migrate.infer;

import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.site.Environment;
import java.util.List;
import java.util.Optional;

/** Infers the settings that shape pages, once the posts and their pages are paired. */
public final class PageEvidence {
  /** One setting can hide the effect of another, so the search repeats while it finds any. */
  private static final int MOST_ROUNDS = 3;

  private PageEvidence() {}

  /** {@code machine} is what the process would use for anything that stays unset. */
  public static void infer(FolderSurvey folder, SettingSearch search, Environment machine) {
    new InputPlaces(folder, search).infer();
    new TemplateFinder(search).infer();
    FailureRemedies.allowBrokenLinks(search);
    Optional<Proposal> zone = ZoneFinder.propose(search.trial(), machine.now().getZone());
    OptionTrials options = new OptionTrials(search);
    // What decides which posts are public is never judged from a sample.
    new WorkflowClues(search).follow();
    search.onSample(
        () -> {
          zone.ifPresent(found -> search.add(List.of(found)));
          followClues(search, options);
        });
    int steps = -1;
    for (int round = 1; round < MOST_ROUNDS && steps != search.steps(); round++) {
      steps = search.steps();
      new WorkflowClues(search).follow();
      followClues(search, options);
    }
    search.draft().additions().stream()
        // A lastmod may have turned out to come from the logbook.
        .filter(
            added ->
                added.isDefault() || added.setting().equals(FrontMatterSettings.AUTO_SET_LASTMOD))
        .forEach(search::removeUnlessWorse);
    FailureRemedies.showUnknownLinks(search);
    pinLocale(search, machine.locale());
  }

  private static void followClues(SettingSearch search, OptionTrials options) {
    new FrontMatterClues(search).follow();
    new BodyClues(search).follow();
    options.tryAll();
  }

  /** Trials run without a locale, but this machine's might join lines of Chinese or Japanese. */
  private static void pinLocale(SettingSearch search, String machine) {
    Proposal own = Proposal.text(FrontMatterSettings.LOCALE, machine, "");
    if (!(machine.startsWith("zh") || machine.startsWith("ja")) || search.draft().proposes(own)) {
      return;
    }
    List<Comparison> posts = search.trial().posts();
    boolean contradicted = search.probe(List.of(own), posts).gainOver(posts).isNegative();
    search.add(
        List.of(
            contradicted
                ? Proposal.text(own.setting(), "en_US", "The pages keep their line ends.")
                : Proposal.text(
                    own.setting(),
                    machine.split("[.:]", 2)[0],
                    "The locale of the machine that migrated the site.")));
  }
}

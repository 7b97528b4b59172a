package dev.oxhugo.migrate.trial;

import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.draft.SettingsDraft;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.stream.IntStream;

/** Improves a draft step by step: a proposal stays if it brings the posts closer to their pages. */
public final class SettingSearch {
  /** A proposal is tried on at most this many posts before it is tried on all. */
  private static final int SAMPLE = 24;

  private TrialRunner runner;
  private SettingsDraft draft;
  private Trial trial;
  private int steps;

  public SettingSearch(TrialRunner runner, SettingsDraft draft) {
    this.runner = runner;
    this.draft = draft;
    this.trial = runner.run(draft);
  }

  public SettingsDraft draft() {
    return draft;
  }

  /** All posts under the present draft. */
  public Trial trial() {
    return trial;
  }

  /** How often the draft has changed. */
  public int steps() {
    return steps;
  }

  /** Goes on with another draft, and with the files that another runner reads. */
  public void restart(TrialRunner other, SettingsDraft changed) {
    runner = other;
    moveTo(changed, runner.run(changed));
  }

  /** Adds proposals without a test. */
  public void add(List<Proposal> proposals) {
    if (proposals.stream().anyMatch(draft::accepts)) {
      restart(runner, draft.with(proposals));
    }
  }

  public void remove(Proposal proposal) {
    restart(runner, draft.without(proposal));
  }

  /** Takes back a proposal that later ones have made needless, or harmful. */
  public void removeUnlessWorse(Proposal proposal) {
    SettingsDraft next = draft.without(proposal);
    Trial tried = runner.run(next);
    if (!tried.gainOver(trial.posts()).isNegative()) {
      moveTo(next, tried);
    }
  }

  public void removeIfBetter(Proposal proposal) {
    SettingsDraft next = draft.without(proposal);
    List<Comparison> sample = sample(trial.where(post -> post.findsFile() && post.cost() > 0));
    if (!sample.isEmpty() && runner.run(next, sample).gainOver(sample).isPositive()) {
      Trial tried = runner.run(next);
      if (tried.gainOver(trial.posts()).isPositive()) {
        moveTo(next, tried);
      }
    }
  }

  /** Some posts under the draft and more proposals, which are not kept. */
  public Trial probe(List<Proposal> proposals, List<Comparison> posts) {
    return runner.run(draft.with(proposals), posts);
  }

  /** Adds proposals that have evidence of their own, unless the pages speak against them. */
  public boolean addUnlessWorse(List<Proposal> proposals) {
    if (proposals.stream().noneMatch(draft::accepts)) {
      return false;
    }
    SettingsDraft next = draft.with(proposals);
    Trial tried = runner.run(next);
    if (tried.gainOver(trial.posts()).isNegative()) {
      return false;
    }
    moveTo(next, tried);
    return true;
  }

  /** Adds a proposal that may help just one of some posts, even one that has no page. */
  public void addIfBetter(Proposal proposal, List<Comparison> affected) {
    if (draft.accepts(proposal)
        && probe(List.of(proposal), affected).gainOver(affected).isPositive()) {
      addUnlessWorse(List.of(proposal));
    }
  }

  /** Adds the best of some proposals, if any helps. See {@link #addBestGroup}. */
  public boolean addBest(List<Proposal> rivals, List<Comparison> affected) {
    return addBestGroup(rivals.stream().map(List::of).toList(), affected);
  }

  /**
   * Adds the best of some groups of proposals, if any helps. Of equals, the first is taken.
   *
   * @param affected the posts that they are meant to help
   */
  public boolean addBestGroup(List<List<Proposal>> rivals, List<Comparison> affected) {
    List<Comparison> sample = sample(affected);
    List<Proposal> best = List.of();
    Trial bestTrial = trial;
    Trial.Gain bestGain = new Trial.Gain(0, 0);
    for (List<Proposal> rival : rivals) {
      if (!sample.isEmpty()
          && rival.stream().anyMatch(draft::accepts)
          && probe(rival, sample).gainOver(sample).closer() > 0) {
        Trial tried = runner.run(draft.with(rival));
        Trial.Gain gain = tried.gainOver(trial.posts());
        if (gain.isPositive() && gain.saving() > bestGain.saving()) {
          best = rival;
          bestTrial = tried;
          bestGain = gain;
        }
      }
    }
    if (best.isEmpty()) {
      return false;
    }
    String measured = "Improves the match with " + Strings.counted(bestGain.closer(), "page") + ".";
    moveTo(draft.with(best.stream().map(each -> each.noting(measured)).toList()), bestTrial);
    return true;
  }

  private void moveTo(SettingsDraft next, Trial tried) {
    draft = next;
    trial = tried;
    steps++;
  }

  /** Spread evenly, since a writer's habits change over the years. */
  private static List<Comparison> sample(List<Comparison> posts) {
    return posts.size() <= SAMPLE
        ? posts
        : IntStream.range(0, SAMPLE).mapToObj(i -> posts.get(i * posts.size() / SAMPLE)).toList();
  }
}

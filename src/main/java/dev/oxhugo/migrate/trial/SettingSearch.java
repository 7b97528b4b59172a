package dev.oxhugo.migrate.trial;

import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.draft.SettingsDraft;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Improves a draft step by step: a proposal stays if it brings the posts closer to their pages. */
public final class SettingSearch {
  /** A proposal is first tried on this many of the posts that it is meant to help. */
  private static final int AFFECTED_SAMPLE = 16;

  /** This many posts speak for a larger site. */
  private static final int SITE_SAMPLE = 100;

  private final TrialRunner runner;
  private SettingsDraft draft;
  private int steps;

  /** Null while the posts have yet to be rendered under the draft. */
  private @Nullable Trial trial;

  /** The posts to which the search is narrowed; null for all. */
  private @Nullable List<Comparison> focus;

  public SettingSearch(TrialRunner runner, SettingsDraft draft) {
    this.runner = runner;
    this.draft = draft;
  }

  public SettingsDraft draft() {
    return draft;
  }

  /** The posts under the present draft. */
  public Trial trial() {
    if (trial == null) {
      trial = run(draft);
    }
    return trial;
  }

  /** The same posts, without the cost of rendering them. */
  public List<Post> unrenderedPosts() {
    return runner.posts(draft);
  }

  /** With no files, of all sources. */
  public TrialRunner.Rehearsal rehearse(List<Path> files, boolean confine) {
    return runner.rehearse(draft, files, confine);
  }

  /** How often the draft has changed. */
  public int steps() {
    return steps;
  }

  /**
   * Takes some steps on a sample of a large site, which shows the settings that most posts need.
   */
  public void onSample(Runnable work) {
    if (trial().posts().size() > SITE_SAMPLE) {
      focus = sample(trial().posts(), SITE_SAMPLE);
      trial = new Trial(trial().sources(), focus);
    }
    work.run();
    if (focus != null) {
      focus = null;
      trial = null;
    }
  }

  /** Goes on with another draft. */
  public void restart(SettingsDraft changed) {
    moveTo(changed, null);
  }

  /** Adds proposals without a test. */
  public void add(List<Proposal> proposals) {
    if (proposals.stream().anyMatch(draft::accepts)) {
      moveTo(draft.with(proposals), null);
    }
  }

  public void remove(Proposal proposal) {
    moveTo(draft.without(proposal), null);
  }

  /** Takes back a proposal that later ones have made needless, or harmful. */
  public void removeUnlessWorse(Proposal proposal) {
    moveUnlessWorse(draft.without(proposal));
  }

  public void removeIfBetter(Proposal proposal) {
    SettingsDraft next = draft.without(proposal);
    if (helps(next, trial().where(post -> post.findsFile() && post.cost() > 0))) {
      moveUnlessWorse(next);
    }
  }

  /** Some posts under the draft and more proposals, which are not kept. */
  public Trial probe(List<Proposal> proposals, List<Comparison> posts) {
    return runner.run(draft.with(proposals), posts);
  }

  /** Adds proposals that have evidence of their own, unless the pages speak against them. */
  public void addUnlessWorse(List<Proposal> proposals) {
    if (proposals.stream().anyMatch(draft::accepts)) {
      moveUnlessWorse(draft.with(proposals));
    }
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
    List<Proposal> best = List.of();
    Trial bestTrial = null;
    Trial.Gain bestGain = new Trial.Gain(0, 0);
    for (List<Proposal> rival : rivals) {
      SettingsDraft next = draft.with(rival);
      if (rival.stream().anyMatch(draft::accepts) && helps(next, affected) && !harmsMany(next)) {
        Trial tried = run(next);
        Trial.Gain gain = tried.gainOver(trial().posts());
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
    String measured =
        "Improves the match with "
            + Strings.counted(bestGain.closer(), "page")
            + (focus == null ? "." : " in a sample of " + SITE_SAMPLE + ".");
    moveTo(draft.with(best.stream().map(each -> each.noting(measured)).toList()), bestTrial);
    return true;
  }

  private boolean helps(SettingsDraft next, List<Comparison> affected) {
    List<Comparison> some = sample(affected, AFFECTED_SAMPLE);
    return !some.isEmpty() && runner.run(next, some).gainOver(some).closer() > 0;
  }

  /** Spares a large site a whole trial of what a sample already speaks against. */
  private boolean harmsMany(SettingsDraft next) {
    List<Comparison> some = sample(trial().posts(), SITE_SAMPLE);
    return some.size() < trial().posts().size()
        && runner.run(next, some).gainOver(some).isNegative();
  }

  private void moveUnlessWorse(SettingsDraft next) {
    Trial tried = harmsMany(next) ? null : run(next);
    if (tried != null && !tried.gainOver(trial().posts()).isNegative()) {
      moveTo(next, tried);
    }
  }

  private Trial run(SettingsDraft tried) {
    return focus == null ? runner.run(tried) : runner.run(tried, focus);
  }

  private void moveTo(SettingsDraft next, @Nullable Trial tried) {
    draft = next;
    trial = tried;
    steps++;
  }

  /** Spread evenly, since a writer's habits change over the years. */
  public static <T> List<T> sample(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most).mapToObj(i -> all.get(i * all.size() / most)).toList();
  }
}

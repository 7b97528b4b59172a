package dev.oxhugo.migrate.infer;

import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Proposes the TODO keywords and exclude tags that Emacs knew, as they decide what is public. */
final class WorkflowClues {
  private static final Pattern LEADING_WORD = Pattern.compile("(\\S+) +(?:\\[#.] +)?(.+)");
  private static final Pattern IN_HEADING =
      Pattern.compile("<span class=\"org-todo (todo|done) [^\"]*\">([^< ]+)</span>");

  /** Words that start the heading of an unfinished post far more often than a title. */
  private static final List<String> UNFINISHED =
      Strings.words(
          "DRAFT NEXT WAIT WAITING HOLD IDEA STRT STARTED DOING WIP PROJ SOMEDAY MAYBE REVIEW"
              + " INPROGRESS IN-PROGRESS");

  /** Emacs often has these as finished states, but only a page shows that they are published. */
  private static final List<String> ABANDONED = List.of("CANCELLED", "CANCELED", "KILL");

  private static final List<String> USUAL_EXCLUDE_TAGS =
      List.of("private", "PRIVATE", "crypt", "secret", "nopublish", "no_export", "NOEXPORT");

  private final SettingSearch search;

  WorkflowClues(SettingSearch search) {
    this.search = search;
  }

  void follow() {
    if (!search.trial().posts().isEmpty()) {
      todoKeywords();
      excludeTags();
    }
  }

  private Settings general() {
    return search.trial().posts().get(0).post().file().baseSettings();
  }

  private void todoKeywords() {
    // For each word, the pages that show it as finished less those that show it as open.
    Map<String, Integer> votes = new TreeMap<>();
    Set<String> suspected = new TreeSet<>();
    Set<String> inTitles = new HashSet<>();
    for (Comparison post : search.trial().posts()) {
      for (String line : post.lost()) {
        IN_HEADING
            .matcher(line)
            .results()
            .forEach(
                found ->
                    votes.merge(
                        found.group(2), found.group(1).equals("done") ? 1 : -1, Integer::sum));
      }
      Headline headline = post.post().entry().headline();
      Matcher title = LEADING_WORD.matcher(headline == null ? "" : headline.heading().rawTitle());
      if (headline == null || headline.heading().todo() != null || !title.matches()) {
        continue;
      }
      String word = title.group(1);
      if (!post.findsFile()) {
        suspected.add(word);
      } else if (post.old().value("title").startsWith(word)) {
        inTitles.add(word);
      } else if (isKeyword(word, post)) {
        votes.merge(word, post.old().field("draft").equals("true") ? -1 : 1, Integer::sum);
      }
    }
    // A published page may be older than the state DRAFT of its heading.
    Map<String, Boolean> shown = new TreeMap<>();
    votes.forEach((word, lead) -> shown.put(word, lead > 0 && !UNFINISHED.contains(word)));
    suspected.removeIf(word -> !UNFINISHED.contains(word) && !ABANDONED.contains(word));
    suspected.removeAll(inTitles);
    suspected.removeAll(shown.keySet());
    List<String> known = general().get(OrgSettings.TODO_KEYWORDS);
    shown.keySet().removeAll(Strings.words(String.join(" ", known).replaceAll("\\(.*?\\)", "")));
    if (!shown.isEmpty()) {
      String evidence =
          "The pages show these to be keywords: " + String.join(", ", shown.keySet()) + ".";
      search.add(List.of(withSequence(shown, evidence)));
    }
    Map<String, Boolean> open = new TreeMap<>();
    suspected.forEach(word -> open.put(word, false));
    if (!open.isEmpty()) {
      String doubt =
          "Posts without a page start with "
              + String.join(", ", suspected)
              + ", so they are drafts.";
      search.addUnlessWorse(List.of(withSequence(open, doubt)));
    }
  }

  /** A word that the page's title lacks may also have been added to the title since. */
  private static boolean isKeyword(String word, Comparison post) {
    boolean capitals = word.equals(Strings.upper(word)) && word.matches("[^\\d|()]{2,}|[^ -~]");
    return UNFINISHED.contains(word)
        || (post.isPair()
            && (capitals || post.changes("draft"))
            && post.fresh()
                .value("title")
                .replaceFirst(" \\[#.]", "")
                .equals(word + " " + post.old().value("title")));
  }

  private Proposal withSequence(Map<String, Boolean> keywords, String evidence) {
    List<String> open = new ArrayList<>();
    List<String> done = new ArrayList<>();
    keywords.forEach((word, finished) -> (finished ? done : open).add(word));
    List<String> sequences = new ArrayList<>(general().get(OrgSettings.TODO_KEYWORDS));
    sequences.add(
        (open.isEmpty() ? "TODO" : String.join(" ", open))
            + " | "
            + (done.isEmpty() ? "DONE" : String.join(" ", done)));
    return search.draft().extending(OrgSettings.TODO_KEYWORDS, sequences, evidence);
  }

  /** A tag of that kind counts if the export would show it and no existing page does. */
  private void excludeTags() {
    List<Comparison> published = search.trial().where(Comparison::hasPage);
    for (String tag : USUAL_EXCLUDE_TAGS) {
      String mark = "<span class=\"" + tag + "\">";
      boolean wouldShow =
          search.trial().posts().stream()
              .anyMatch(
                  post ->
                      post.post().entry().allTags().contains(tag)
                          || post.gained().stream().anyMatch(line -> line.contains(mark)));
      boolean shown =
          published.stream()
              .anyMatch(
                  post ->
                      post.post().entry().allTags().contains(tag)
                          || post.old().text().contains(mark));
      if (wouldShow && !shown && !published.isEmpty()) {
        List<String> tags = new ArrayList<>(general().get(ExportOptions.EXCLUDE_TAGS));
        tags.add(tag);
        String evidence = "No page shows what is tagged " + tag + ".";
        search.add(List.of(search.draft().extending(ExportOptions.EXCLUDE_TAGS, tags, evidence)));
      }
    }
  }
}

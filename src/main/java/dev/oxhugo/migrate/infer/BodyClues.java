package dev.oxhugo.migrate.infer;

import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.migrate.trial.Tally;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Proposes the settings whose values can be read off the text of the pages. */
final class BodyClues {
  private static final Pattern CLOSING_SHORTCODE = Pattern.compile("\\{\\{([<%]) ?/([\\w-]+)");
  private static final Pattern COPY =
      Pattern.compile("[\"(]/([\\w./-]+)/[^/\"()]+\\.\\w{3,4}[\")]");
  private static final Pattern FENCE = Pattern.compile("^ *```+([\\w+#-]+)");

  private final SettingSearch search;

  BodyClues(SettingSearch search) {
    this.search = search;
  }

  void follow() {
    footer();
    pairedShortcodes();
    staticFolder();
    highlighting();
  }

  private List<Comparison> losing(Pattern lines) {
    return search.trial().where(post -> post.lost().stream().anyMatch(lines.asPredicate()));
  }

  private static List<MatchResult> found(Pattern pattern, List<String> lines) {
    return lines.stream().flatMap(line -> pattern.matcher(line).results()).toList();
  }

  /** A footer follows the last line of a post, and does so in many pages. */
  private void footer() {
    Tally endings = new Tally();
    List<Comparison> affected = search.trial().where(Comparison::differs);
    for (Comparison post : affected) {
      String fresh = post.fresh().text();
      String lastLine = fresh.substring(Math.max(0, fresh.lastIndexOf('\n', fresh.length() - 2)));
      int at = post.old().text().lastIndexOf(lastLine);
      String ending = at < 0 ? "" : post.old().text().substring(at + lastLine.length());
      endings.add(ending.isBlank() ? "" : ending);
    }
    for (String ending : endings.top(1)) {
      if (endings.count(ending) > 1) {
        search.addBest(
            List.of(Proposal.text(MarkdownSettings.FOOTER, ending, "Pages end with this.")),
            affected);
      }
    }
  }

  private void pairedShortcodes() {
    Set<String> names = new TreeSet<>();
    List<Comparison> affected = losing(CLOSING_SHORTCODE);
    for (Comparison post : affected) {
      String org = Strings.lower(post.orgText());
      for (MatchResult shortcode : found(CLOSING_SHORTCODE, post.lost())) {
        if (org.contains("#+begin_" + Strings.lower(shortcode.group(2)))) {
          names.add((shortcode.group(1).equals("%") ? "%" : "") + shortcode.group(2));
        }
      }
    }
    if (!names.isEmpty()) {
      String evidence = "Blocks of these names are shortcodes in the pages.";
      search.addBest(
          List.of(search.draft().extending(MarkdownSettings.PAIRED_SHORTCODES, names, evidence)),
          affected);
    }
  }

  private void staticFolder() {
    Tally folders = new Tally();
    List<Comparison> affected = losing(COPY);
    affected.forEach(post -> found(COPY, post.lost()).forEach(copy -> folders.add(copy.group(1))));
    search.addBest(
        folders.top(2).stream()
            .map(name -> Proposal.text(SiteSettings.STATIC_SUBDIRECTORY, name, "Images lie there."))
            .toList(),
        affected);
  }

  /** A language that is renamed wherever it occurs. */
  private void highlighting() {
    Map<String, String> renamed = new TreeMap<>();
    for (Comparison post : losing(FENCE)) {
      List<MatchResult> before = found(FENCE, post.lost());
      List<MatchResult> after = found(FENCE, post.gained());
      for (int i = 0; before.size() == after.size() && i < before.size(); i++) {
        renamed.put(after.get(i).group(1), before.get(i).group(1));
      }
    }
    // Some versions of ox-hugo wrote that for a block without a language.
    renamed.values().removeIf("nil"::equals);
    renamed.forEach(
        (language, name) -> {
          String fence = "```" + language + "\n";
          if (search.trial().where(p -> p.isPair() && p.old().text().contains(fence)).isEmpty()) {
            Setting<?> table = MarkdownSettings.SYNTAX_HIGHLIGHTING_LANGS;
            search.addBest(
                List.of(Proposal.entry(table, language, name, "The pages use this name.")),
                losing(FENCE));
          }
        });
  }
}

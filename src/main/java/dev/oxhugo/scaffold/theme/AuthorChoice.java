package dev.oxhugo.scaffold.theme;

import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.ThemeSettings;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** A key for a page's authors, and whether it takes a list or one string. */
record AuthorChoice(String key, boolean list) {
  private static final String IN_TABLE = "author.name";
  private static final String NAME = "oxhugoauthor";

  static void addTo(Fit fit, Evidence evidence) {
    List<AuthorChoice> candidates = new ArrayList<>();
    // A theme that looks straight into the value fails on a string, and on a list.
    if (!evidence.keys().usesOf(IN_TABLE).isEmpty() && evidence.keys().usesOf("author").isEmpty()) {
      new AuthorChoice(IN_TABLE, false).addTo(fit);
      return;
    }
    for (String key : List.of("author", "authors")) {
      List<PageKeys.Use> uses = evidence.keys().usesOf(key);
      boolean list =
          key.equals("authors")
              || uses.stream().anyMatch(use -> use.action().matches("(?s).*(range|delimit) .*"));
      if (!uses.isEmpty()) {
        candidates.add(new AuthorChoice(key, list));
        candidates.add(new AuthorChoice(key, !list));
      }
    }
    evidence
        .firstThatWorks(
            candidates, each -> evidence.post().withField(each.field()), AuthorChoice::isShown)
        .or(() -> candidates.stream().filter(each -> each.key.equals("author")).findFirst())
        .ifPresent(choice -> choice.addTo(fit));
  }

  private static boolean isShown(BuiltSample built) {
    String page = built.page();
    boolean deadLink = page.contains("/" + NAME) && !built.hasPage(NAME);
    return Strings.lower(page).contains(NAME) && !page.contains("[" + NAME) && !deadLink;
  }

  private String field() {
    return key + " = " + (list ? "[\"" + NAME + "\"]" : "\"" + NAME + "\"");
  }

  private void addTo(Fit fit) {
    if (!key.equals("author")) {
      fit.choose("The theme reads `" + key + "`.", Fit.line(ThemeSettings.AUTHOR_KEY, key));
    }
    if (!list) {
      fit.choose(
          "The theme shows the authors as one string.",
          Fit.on(FrontMatterSettings.AUTHOR_AS_STRING));
    }
  }
}

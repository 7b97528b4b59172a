package dev.oxhugo.org.parse;

import dev.oxhugo.text.Strings;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parts of Org's syntax that a file or its settings can change.
 *
 * @param todoKeywords each keyword, with whether it is a done state
 * @param linkTypes the link prefixes, in lower case
 * @param inlineTaskLevel the level from which headings are inline tasks, or 0 for none
 */
public record Syntax(
    Map<String, Boolean> todoKeywords,
    Set<String> linkTypes,
    Map<String, String> linkAbbreviations,
    RadioTargets radioTargets,
    boolean alphabeticalLists,
    int inlineTaskLevel) {

  /** Org as Emacs ships it. */
  public static final Syntax STANDARD =
      new Syntax(
          Map.of("TODO", false, "DONE", true),
          Set.of(
              "attachment",
              "bbdb",
              "bibtex",
              "docview",
              "doi",
              "elisp",
              "eww",
              "file",
              "file+emacs",
              "file+sys",
              "ftp",
              "gnus",
              "help",
              "http",
              "https",
              "id",
              "info",
              "irc",
              "mailto",
              "mhe",
              "news",
              "rmail",
              "shell",
              "w3m"),
          Map.of(),
          RadioTargets.NONE,
          false,
          0);

  /** Replaces the TODO keywords with sequences such as {@code TODO(t) NEXT | DONE}. */
  public Syntax withTodoSequences(List<String> sequences) {
    Map<String, Boolean> keywords = new HashMap<>();
    for (String sequence : sequences) {
      List<String> words = Strings.words(sequence);
      int bar = words.indexOf("|");
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        int keys = word.endsWith(")") ? word.indexOf('(') : -1;
        String name = keys > 0 ? word.substring(0, keys) : word;
        if (!name.equals("|")) {
          boolean done = bar < 0 ? i == words.size() - 1 : i > bar;
          keywords.put(name, done || keywords.getOrDefault(name, false));
        }
      }
    }
    return new Syntax(
        keywords, linkTypes, linkAbbreviations, radioTargets, alphabeticalLists, inlineTaskLevel);
  }

  public Syntax withLinks(Collection<String> moreTypes, Map<String, String> abbreviations) {
    Set<String> types = linkTypes;
    if (!moreTypes.isEmpty()) {
      types = new HashSet<>(linkTypes);
      for (String type : moreTypes) {
        types.add(Strings.lower(type));
      }
    }
    return new Syntax(
        todoKeywords, types, abbreviations, radioTargets, alphabeticalLists, inlineTaskLevel);
  }

  public Syntax withRadioTargets(RadioTargets targets) {
    return new Syntax(
        todoKeywords, linkTypes, linkAbbreviations, targets, alphabeticalLists, inlineTaskLevel);
  }

  public Syntax withStructure(boolean alphabetical, int taskLevel) {
    return new Syntax(
        todoKeywords, linkTypes, linkAbbreviations, radioTargets, alphabetical, taskLevel);
  }
}

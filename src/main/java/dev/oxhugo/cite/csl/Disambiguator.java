package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.helper.StringHelper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Tells apart the works whose cites would read the same, by the means that the style allows. */
final class Disambiguator {
  private static final int MOST_NAMES = 20;

  private final Engine engine;

  Disambiguator(Engine engine) {
    this.engine = engine;
  }

  /** Takes the items in the order of the bibliography. */
  void run(List<CitedWork> items) {
    // A long name in a note cannot be shortened to a literal, and rarely needs more.
    boolean addsGiven = allows("add-givenname") && !engine.usesNotes();
    String rule = engine.citation.getAttribute("givenname-disambiguation-rule");
    if (addsGiven && !rule.isEmpty() && !rule.equals("by-cite")) {
      separateNamesakes(items, rule.endsWith("initials"));
    }
    for (int count = 2; allows("add-names") && count <= MOST_NAMES; count++) {
      int names = count;
      List<CitedWork> longEnough = new ArrayList<>(items);
      longEnough.removeIf(
          item -> item.data.getAuthor() == null || item.data.getAuthor().length < names);
      attempt(items, longEnough, item -> item.names = names);
    }
    if (addsGiven) {
      attempt(items, items, item -> item.given = CitedWork.Given.INITIALS);
      if (!rule.endsWith("initials")) {
        attempt(items, items, item -> item.given = CitedWork.Given.WHOLE);
      }
    }
    for (List<CitedWork> alike : alike(items, this::cite)) {
      alike.forEach(item -> item.disambiguate = true);
    }
    for (List<CitedWork> alike :
        allows("add-year-suffix") ? alike(items, this::cite) : List.<List<CitedWork>>of()) {
      for (int i = 0; i < alike.size(); i++) {
        alike.get(i).yearSuffix = letters(i);
      }
    }
  }

  /** Makes a change to each group of like cites, and keeps it where it splits the group. */
  private void attempt(
      List<CitedWork> items, List<CitedWork> concerned, Consumer<CitedWork> change) {
    for (List<CitedWork> group :
        concerned.isEmpty() ? List.<List<CitedWork>>of() : alike(items, this::cite)) {
      List<Runnable> undo = new ArrayList<>();
      Set<String> results = new HashSet<>();
      for (CitedWork item : group) {
        int names = item.names;
        CitedWork.Given given = item.given;
        undo.add(
            () -> {
              item.names = names;
              item.given = given;
            });
        change.accept(item);
        results.add(cite(item));
      }
      if (results.size() == 1) {
        undo.forEach(Runnable::run);
      }
    }
  }

  /** First authors who share a family name are told apart even if their cites differ. */
  private static void separateNamesakes(List<CitedWork> items, boolean initialsOnly) {
    List<CitedWork> authored = new ArrayList<>(items);
    authored.removeIf(item -> item.firstAuthor() == null || givenName(item).isEmpty());
    for (List<CitedWork> family :
        alike(
            authored,
            item -> CitedWork.join(Objects.requireNonNull(item.firstAuthor()).getFamily()))) {
      Set<String> initials = new HashSet<>();
      Set<String> wholes = new HashSet<>();
      for (CitedWork item : family) {
        initials.add(StringHelper.initializeName(givenName(item), "."));
        wholes.add(givenName(item));
      }
      boolean whole = !initialsOnly && wholes.size() > initials.size();
      CitedWork.Given shortened =
          initials.size() > 1 ? CitedWork.Given.INITIALS : CitedWork.Given.NONE;
      CitedWork.Given given = whole ? CitedWork.Given.WHOLE : shortened;
      family.forEach(item -> item.given = given);
    }
  }

  private static String givenName(CitedWork item) {
    return CitedWork.join(Objects.requireNonNull(item.firstAuthor()).getGiven());
  }

  private static List<List<CitedWork>> alike(
      List<CitedWork> items, Function<CitedWork, String> likeness) {
    Map<String, List<CitedWork>> groups = new LinkedHashMap<>();
    for (CitedWork item : items) {
      groups.computeIfAbsent(likeness.apply(item), unused -> new ArrayList<>()).add(item);
    }
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  private String cite(CitedWork item) {
    RenderCondition variant =
        new RenderCondition(
            RenderCondition.Use.CITATION, Set.of("subsequent"), "", item.disambiguate, item.names);
    return Tokens.text(engine.cite(item.forCite().build(), "", variant));
  }

  private boolean allows(String means) {
    return engine.citation.getAttribute("disambiguate-" + means).equals("true");
  }

  private static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('a' + index % 26);
  }
}

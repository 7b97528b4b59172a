package dev.oxhugo.settings.type;

import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A text such as {@code [ group : member member ]}, indexed from both sides. */
public final class TagHierarchy {
  /** One member of one group. */
  public record Membership(String group, String member) {}

  private final String text;
  private final Map<String, List<String>> membersByGroup = new HashMap<>();
  private final Map<String, List<Membership>> byLettersOfMember = new HashMap<>();

  public TagHierarchy(String text) {
    this.text = text;
    List<String> open = null;
    for (String word : Strings.words(text)) {
      if (word.equals("[") || word.equals("{")) {
        open = new ArrayList<>();
      } else if (open != null && (word.equals("]") || word.equals("}"))) {
        if (open.indexOf(":") == 1) {
          add(open.get(0), open.subList(2, open.size()));
        }
        open = null;
      } else if (open != null) {
        open.add(withoutShortcut(word));
      }
    }
  }

  public List<String> membersOf(String group) {
    return membersByGroup.getOrDefault(group, List.of());
  }

  /**
   * The memberships of the tags that a page may show under a name, in the order of the text. How a
   * page spells a tag depends on its settings, so the caller has the last word.
   */
  public List<Membership> resembling(String name) {
    return byLettersOfMember.isEmpty()
        ? List.of()
        : byLettersOfMember.getOrDefault(letters(name), List.of());
  }

  private void add(String group, List<String> members) {
    Groups.of(membersByGroup, group).addAll(members);
    for (String member : members) {
      Groups.of(byLettersOfMember, letters(member)).add(new Membership(group, member));
    }
  }

  private static String letters(String name) {
    return Strings.lower(name).replace("_", "").replace("-", "").replace(" ", "");
  }

  /** In {@code work(w)}, the letter is a key to press in Emacs. */
  private static String withoutShortcut(String word) {
    int parenthesis = word.endsWith(")") ? word.indexOf('(') : -1;
    return parenthesis > 0 ? word.substring(0, parenthesis) : word;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TagHierarchy hierarchy && text.equals(hierarchy.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** As it was written. */
  @Override
  public String toString() {
    return text;
  }
}

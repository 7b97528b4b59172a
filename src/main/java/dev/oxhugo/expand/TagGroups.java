package dev.oxhugo.expand;

import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The groups of {@code #+tags: [ group : member member ]}, each with its own tag first. */
public record TagGroups(List<List<String>> groups) {
  private static final TagGroups NONE = new TagGroups(List.of());

  public static TagGroups of(Options options) {
    TagGroups own = options.keywords().tagGroups();
    return own != null ? own : parse(options.settings().get(OrgSettings.TAG_ALIST));
  }

  static TagGroups parse(String text) {
    if (text.isEmpty()) {
      return NONE;
    }
    List<List<String>> groups = new ArrayList<>();
    List<String> open = null;
    for (String word : Strings.words(text)) {
      if (word.equals("[") || word.equals("{")) {
        open = new ArrayList<>();
      } else if (open != null && (word.equals("]") || word.equals("}"))) {
        if (open.indexOf(":") == 1) {
          open.remove(1);
          groups.add(open);
        }
        open = null;
      } else if (open != null) {
        open.add(
            word.endsWith(")") && word.indexOf('(') > 0
                ? word.substring(0, word.indexOf('('))
                : word);
      }
    }
    return new TagGroups(groups);
  }

  /** The tags with the members of their groups, at any depth. */
  public Collection<String> withMembers(List<String> tags) {
    if (groups.isEmpty()) {
      return tags;
    }
    Set<String> all = new HashSet<>(tags);
    for (boolean grown = true; grown; ) {
      grown = false;
      for (List<String> group : groups) {
        grown |= all.contains(group.get(0)) && all.addAll(group);
      }
    }
    return all;
  }
}

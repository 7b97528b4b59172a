package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.TagGroups;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.type.TagHierarchy;
import dev.oxhugo.site.TagNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Climbs from a page's terms to the tag groups that they belong to. */
final class BroaderTerms {
  private final TagGroups groups;
  private final Settings settings;
  private final Set<String> climbed = new HashSet<>();
  private final Set<String> met = new HashSet<>();
  private final Deque<String> found = new ArrayDeque<>();

  private BroaderTerms(TagGroups groups, Settings settings) {
    this.groups = groups;
    this.settings = settings;
  }

  /**
   * The groups above some terms, spelled as the page shows them. The groups of one tag stand
   * together, in the order of their definitions, and before all that were met earlier.
   */
  static List<String> of(List<String> terms, TagGroups groups, Settings settings) {
    BroaderTerms search = new BroaderTerms(groups, settings);
    for (String term : terms) {
      search.climbFrom(term);
    }
    return List.copyOf(search.found);
  }

  /** Groups may form a cycle or a long chain, so this remembers its way and does not recurse. */
  private void climbFrom(String term) {
    Deque<String> waiting = new ArrayDeque<>(List.of(term));
    while (!waiting.isEmpty()) {
      String name = waiting.pop();
      List<String> above = climbed.add(name) ? directlyAbove(name) : List.of();
      for (int i = above.size() - 1; i >= 0; i--) {
        waiting.push(above.get(i));
        if (met.add(above.get(i))) {
          found.push(above.get(i));
        }
      }
    }
  }

  private List<String> directlyAbove(String name) {
    List<String> above = new ArrayList<>();
    for (TagHierarchy.Membership membership : groups.resembling(name)) {
      if (shown(membership.member()).equals(name)) {
        above.add(shown(membership.group()));
      }
    }
    return above;
  }

  private String shown(String tag) {
    return TagNames.of(List.of(tag), settings).get(0);
  }
}

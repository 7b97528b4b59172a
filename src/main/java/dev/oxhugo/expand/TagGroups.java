package dev.oxhugo.expand;

import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.type.TagHierarchy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The tag groups that hold for a post: those of its {@code #+tags:} lines, else the setting's. */
public record TagGroups(List<TagHierarchy> sources) {
  public static TagGroups of(Options options) {
    List<TagHierarchy> own = options.keywords().tagHierarchies();
    return new TagGroups(
        own.isEmpty() ? List.of(options.settings().get(OrgSettings.TAG_ALIST)) : own);
  }

  /** The tags with the members of their groups, at any depth. */
  public Collection<String> withMembers(List<String> tags) {
    List<String> all = new ArrayList<>(tags);
    Set<String> seen = new HashSet<>(tags);
    for (int next = 0; next < all.size(); next++) {
      for (TagHierarchy source : sources) {
        for (String member : source.membersOf(all.get(next))) {
          if (seen.add(member)) {
            all.add(member);
          }
        }
      }
    }
    return seen;
  }

  /** See {@link TagHierarchy#resembling}. */
  public List<TagHierarchy.Membership> resembling(String name) {
    List<TagHierarchy.Membership> found = new ArrayList<>();
    for (TagHierarchy source : sources) {
      found.addAll(source.resembling(name));
    }
    return found;
  }
}

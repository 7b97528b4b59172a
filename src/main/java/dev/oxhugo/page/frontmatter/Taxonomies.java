package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.TagGroups;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Publication;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.site.notes.RoamProperties;
import dev.oxhugo.text.QuotedWords;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A post's tags and categories. */
public record Taxonomies(List<String> tags, List<String> categories) {
  public static Taxonomies of(Post post, Options options) {
    Settings settings = options.settings();
    List<String> own = new ArrayList<>(Publication.shownTags(post));
    if (settings.get(NoteSettings.ROAM_FRONT_MATTER)) {
      addMissing(own, RoamProperties.tags(post.file(), post.entry()));
    }
    if (settings.get(NoteSettings.PLAIN_NOTES) && !post.isSubtree()) {
      addMissing(own, NoteName.of(post.file().path()).keywords());
    }
    List<String> tags = given(options, "HUGO_TAGS");
    List<String> categories = given(options, "HUGO_CATEGORIES");
    boolean tagsGiven = !tags.isEmpty();
    boolean categoriesGiven = !categories.isEmpty();
    for (String name : TagNames.of(own, settings)) {
      if (name.startsWith("@") && !categoriesGiven) {
        categories.add(name.substring(1));
      } else if (!name.startsWith("@") && !tagsGiven) {
        tags.add(name);
      }
    }
    Taxonomies taxonomies = new Taxonomies(tags, categories);
    taxonomies.addGroups(TagGroups.of(options), settings);
    for (String hidden : settings.get(FrontMatterSettings.HIDDEN_TAGS)) {
      for (String name : List.of(hidden, TagNames.of(List.of(hidden), settings).get(0))) {
        (name.startsWith("@") ? categories : tags)
            .removeAll(List.of(name.startsWith("@") ? name.substring(1) : name));
      }
    }
    return taxonomies;
  }

  private static List<String> given(Options options, String keyword) {
    Assignment line = options.joined(keyword, "\n");
    return line == null ? new ArrayList<>() : QuotedWords.splitList(line.value());
  }

  private static void addMissing(List<String> names, List<String> more) {
    for (String name : more) {
      if (!names.contains(name)) {
        names.add(name);
      }
    }
  }

  /** A member of a group brings the group's own tag with it, in front. */
  private void addGroups(TagGroups groups, Settings settings) {
    if (groups.groups().isEmpty()) {
      return;
    }
    Deque<String> pending = new ArrayDeque<>(tags);
    pending.addAll(categories);
    Set<String> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      String name = pending.pop();
      for (int i = seen.add(name) ? groups.groups().size() - 1 : -1; i >= 0; i--) {
        List<String> group = TagNames.of(groups.groups().get(i), settings);
        if (group.contains(name)) {
          String head = group.get(0);
          List<String> taxonomy = head.startsWith("@") ? categories : tags;
          String term = head.startsWith("@") ? head.substring(1) : head;
          if (!taxonomy.contains(term)) {
            taxonomy.add(0, term);
          }
          pending.push(head);
        }
      }
    }
  }
}

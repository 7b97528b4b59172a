package dev.oxhugo.page.frontmatter;

import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.TagGroups;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.CarriedTags;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.site.notes.RoamProperties;
import dev.oxhugo.text.QuotedWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** A post's tags and categories. */
public record Taxonomies(List<String> tags, List<String> categories) {
  public static Taxonomies of(Post post, Options options) {
    Settings settings = options.settings();
    List<String> own = new ArrayList<>(CarriedTags.shownBy(post));
    if (settings.get(NoteSettings.ROAM_FRONT_MATTER)) {
      addMissing(own, RoamProperties.tags(post.file(), post.entry()));
    }
    if (settings.get(NoteSettings.PLAIN_NOTES) && !post.isSubtree()) {
      addMissing(own, NoteName.of(post.file().path()).keywords());
    }
    List<String> tags = given(options, "HUGO_TAGS");
    List<String> categories = given(options, "HUGO_CATEGORIES");
    Taxonomies carried = sorted(TagNames.of(own, settings));
    if (tags.isEmpty()) {
      tags.addAll(carried.tags);
    }
    if (categories.isEmpty()) {
      categories.addAll(carried.categories);
    }
    List<String> terms = new ArrayList<>(tags);
    terms.addAll(categories);
    Taxonomies broader = sorted(BroaderTerms.of(terms, TagGroups.of(options), settings));
    prependMissing(broader.tags, tags);
    prependMissing(broader.categories, categories);
    List<String> hidden = new ArrayList<>(settings.get(FrontMatterSettings.HIDDEN_TAGS));
    hidden.addAll(TagNames.of(hidden, settings));
    Taxonomies unwanted = sorted(hidden);
    tags.removeAll(unwanted.tags);
    categories.removeAll(unwanted.categories);
    return new Taxonomies(tags, categories);
  }

  /** A name that starts with {@code @} is a category. */
  private static Taxonomies sorted(List<String> names) {
    Taxonomies sorted = new Taxonomies(new ArrayList<>(), new ArrayList<>());
    for (String name : names) {
      if (name.startsWith("@")) {
        sorted.categories.add(name.substring(1));
      } else {
        sorted.tags.add(name);
      }
    }
    return sorted;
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

  private static void prependMissing(List<String> more, List<String> names) {
    more.removeAll(new HashSet<>(names));
    names.addAll(0, more);
  }
}

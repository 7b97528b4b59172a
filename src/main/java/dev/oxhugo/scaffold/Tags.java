package dev.oxhugo.scaffold;

import dev.oxhugo.expand.Options;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.QuotedWords;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tags of a new post: as Org tags where they can be, and in a property where they cannot. */
final class Tags {
  private final Settings settings;
  private final List<String> orgTags = new ArrayList<>();
  private final List<String> others = new ArrayList<>();

  Tags(List<String> wanted, Settings settings) {
    this.settings = settings;
    for (String tag : new LinkedHashSet<>(wanted.stream().map(PlainText::line).toList())) {
      if (tag.contains("\"") || tag.contains("\\") || tag.contains("{{") || tag.equals("@")) {
        throw new ScaffoldException(
            "cannot use the tag `" + tag + "`; give it a name without \", \\ or {{");
      }
      String spelled = tag.replace("_", "___").replace(" ", "__").replace("-", "_");
      if (isOrgTag(tag)) {
        orgTags.add(tag);
      } else if (isOrgTag(spelled) && TagNames.of(List.of(spelled), settings).contains(tag)) {
        orgTags.add(spelled);
      } else if (!tag.isEmpty()) {
        others.add(tag);
      }
    }
  }

  /** Such as {@code :one:two:}, or "". */
  String inOrg() {
    return orgTags.isEmpty() ? "" : ":" + String.join(":", orgTags) + ":";
  }

  /**
   * Adds the properties that list tags and categories, where Org tags will not do. Such a property
   * hides all that the post inherits, so it repeats those.
   *
   * @param above the options of what the post goes under, if anything
   */
  void addTo(Map<String, String> properties, List<String> inherited, @Nullable Options above) {
    for (boolean categories : new boolean[] {false, true}) {
      String keyword = categories ? "HUGO_CATEGORIES" : "HUGO_TAGS";
      Assignment given = above == null ? null : above.joined(keyword, " ");
      String listed =
          properties.getOrDefault("EXPORT_" + keyword, given == null ? "" : given.value());
      List<String> own = terms(TagNames.of(orgTags, settings), categories);
      List<String> unspellable = terms(others, categories);
      if (!unspellable.isEmpty() || (!own.isEmpty() && !listed.isEmpty())) {
        Set<String> all =
            new LinkedHashSet<>(
                listed.isEmpty()
                    ? terms(TagNames.of(inherited, settings), categories)
                    : QuotedWords.split(listed));
        all.addAll(own);
        all.addAll(unspellable);
        properties.put(
            "EXPORT_" + keyword, all.stream().map(Tags::quoted).collect(Collectors.joining(" ")));
      }
    }
  }

  private static List<String> terms(List<String> tags, boolean categories) {
    return tags.stream()
        .filter(tag -> tag.startsWith("@") == categories)
        .map(tag -> categories ? tag.substring(1) : tag)
        .toList();
  }

  private static String quoted(String term) {
    return "\"" + term.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private static boolean isOrgTag(String tag) {
    return !tag.isEmpty()
        && tag.codePoints().allMatch(c -> Chars.isAlnum(c) || "_@#%".indexOf(c) >= 0);
  }
}

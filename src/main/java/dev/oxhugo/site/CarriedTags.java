package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.QuotedWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers tags from every place where the tools for notes keep them. */
final class CarriedTags {
  private CarriedTags() {}

  static List<String> of(Post post) {
    Options options = post.options();
    Assignment own = options.property("HUGO_TAGS");
    List<String> tags = new ArrayList<>(post.entry().allTags());
    add(own != null ? own : options.keywords().joined("HUGO_TAGS", "\n"), tags);
    add(options.joined("ROAM_TAGS", "\n"), tags);
    tags.addAll(NoteName.of(post.file().path()).keywords());
    return tags;
  }

  static List<String> of(OrgFile file, Options ofFile) {
    List<String> tags = new ArrayList<>(file.top().fileTags());
    add(ofFile.keywords().joined("HUGO_TAGS", "\n"), tags);
    add(ofFile.keywords().joined("ROAM_TAGS", "\n"), tags);
    tags.addAll(NoteName.of(file.path()).keywords());
    return tags;
  }

  /** Those of a heading and the headings above it, without the file's. */
  static List<String> ofHeadings(Entry entry) {
    Set<String> written = new HashSet<>();
    for (Entry at = entry; at != null && at.headline() != null; at = at.parent()) {
      written.addAll(at.headline().heading().tags());
    }
    List<String> tags = new ArrayList<>(entry.allTags());
    tags.retainAll(written);
    return tags;
  }

  /** Those of a heading and the headings above it, as far up as they are public themselves. */
  static List<String> ofPublicHeadings(Entry entry, Settings settings) {
    List<String> tags = new ArrayList<>();
    for (Entry at = entry; at != null && at.headline() != null; at = at.parent()) {
      if (at.isAt(entry.headline()) || Publication.hasPublishTag(at.allTags(), settings)) {
        tags.addAll(0, at.headline().heading().tags());
      }
    }
    return List.copyOf(new LinkedHashSet<>(tags));
  }

  private static void add(@Nullable Assignment line, List<String> tags) {
    if (line != null) {
      tags.addAll(QuotedWords.splitList(line.value()));
    }
  }
}

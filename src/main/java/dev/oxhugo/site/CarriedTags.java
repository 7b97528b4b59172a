package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.report.Position;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.QuotedWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tags of an entry, from every place where the tools for notes keep them. */
public final class CarriedTags {
  private final OrgFile file;
  private final Entry entry;
  private final List<Assignment> lines = new ArrayList<>(2);
  private final List<String> all;

  CarriedTags(OrgFile file, Entry entry, Options options, NoteName name) {
    this.file = file;
    this.entry = entry;
    this.all = new ArrayList<>(entry.allTags());
    Assignment own = options.property("HUGO_TAGS");
    add(own != null ? own : options.keywords().joined("HUGO_TAGS", "\n"));
    add(options.joined("ROAM_TAGS", "\n"));
    all.addAll(name.keywords());
  }

  private void add(@Nullable Assignment line) {
    if (line != null) {
      lines.add(line);
      all.addAll(QuotedWords.splitList(line.value()));
    }
  }

  List<String> all() {
    return all;
  }

  /** Where one of them is written. The top of the file stands for its name. */
  Position lineOf(String tag) {
    for (Entry at = entry; at != null && at.headline() != null; at = at.parent()) {
      if (at.headline().heading().tags().contains(tag)) {
        return at.headline().span().start();
      }
    }
    List<Assignment> keywords = new ArrayList<>(file.keywords().all("FILETAGS"));
    keywords.addAll(lines);
    for (Assignment line : keywords) {
      if (line.value().contains(tag)) {
        return line.at();
      }
    }
    return new Position(file.source(), 0);
  }

  Position lineOfFileTags() {
    return Objects.requireNonNull(file.keywords().first("FILETAGS")).at();
  }

  /**
   * The Org tags that a post's page may show: not those of a private file around it, and for a node
   * only those of headings that are public themselves.
   */
  public static List<String> shownBy(Post post) {
    Entry entry = post.entry();
    if (!post.isSubtree() || !post.isInPrivateFile()) {
      return entry.allTags();
    }
    PublishTags required = PublishTags.of(post.options().settings());
    Set<String> written = new HashSet<>();
    for (Entry at = entry; at != null && at.headline() != null; at = at.parent()) {
      if (!post.isRoamNode() || at.isAt(entry.headline()) || required.anyIn(at.allTags())) {
        written.addAll(at.headline().heading().tags());
      }
    }
    List<String> tags = new ArrayList<>(entry.allTags());
    tags.retainAll(written);
    return tags;
  }
}

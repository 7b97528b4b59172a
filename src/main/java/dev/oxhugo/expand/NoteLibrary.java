package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.settings.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What expansion needs to know about the other notes of the site. */
public interface NoteLibrary {
  /** A place in an Org file: a node, or the whole file. */
  record Place(OrgFile file, @Nullable Node node) {
    public int offset() {
      return node == null ? 0 : node.span().begin();
    }
  }

  /** Where a link that names a note (by id, title or identifier) leads, or null. */
  @Nullable Place find(Link link, OrgFile from);

  /**
   * Whether a place belongs to a note that must not reach the site that {@code from} is part of.
   */
  boolean withholds(Place place, OrgFile from);

  /** What {@code #+transclude:} must leave out besides. */
  default boolean withholdsTranscluded(Place place, OrgFile from) {
    return false;
  }

  /** Whether a file that is not Org must not be {@code included}, or else transcluded. */
  default boolean withholdsFile(Path file, Settings from, boolean included) {
    return false;
  }

  /** Whether a file with these keywords must not serve as a setup file under some settings. */
  boolean withholdsSetup(Keywords keywords, Settings from);

  /** Like {@link #withholds}, and stricter, for use before the posts of any file are known. */
  boolean withholdsUnread(OrgFile file, Settings from);
}

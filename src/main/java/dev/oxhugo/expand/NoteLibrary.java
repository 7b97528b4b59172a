package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.report.Problem;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Org files of a site, as one page may see them. All text from outside its post comes by it.
 */
public interface NoteLibrary {
  /** A place in an Org file: a node, or the whole file. */
  record Place(OrgFile file, @Nullable Node node) {
    public int offset() {
      return node == null ? 0 : node.span().begin();
    }

    /** A whole file is its top, even if a heading stands on its first line. */
    public Entry entry() {
      return node == null ? file.top() : file.entryAt(offset());
    }
  }

  /** A way by which text, or a name, gets to a page. */
  enum Route {
    /** A post under the page's own, or a transclusion. */
    COPY,
    /** An include, a noweb reference or a macro, which names what it wants. */
    SNIPPET,
    /** What code gets as a variable, or calls. */
    DATA,
    LINK
  }

  /** Where a link that names a note (by id, title or identifier) leads, or null. */
  @Nullable Place find(Link link);

  /** The verdict that keeps a place from coming to the page by a route; null if it may come. */
  @Nullable Visibility barring(Place place, Route route);

  /** The same for a file that is not Org. */
  boolean bars(Path file, Route route);

  /** The options under which its own file exports a place. */
  Options optionsAt(Place place);

  /** What is wrong with a place's file, so that its verdict may not be the one that was meant. */
  List<Problem> doubtsAbout(Place place);
}

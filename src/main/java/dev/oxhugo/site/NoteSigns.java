package dev.oxhugo.site;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.notes.CopyNames;
import dev.oxhugo.site.notes.NoteName;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells notes, which may be private, from the snippets and data that pages are meant to use. */
final class NoteSigns {
  private static final Set<String> NOTE_EXTENSIONS =
      Set.of("md", "markdown", "txt", "text", "rst", "adoc", "gpg", "age", "org_archive", "org~");
  private static final List<String> JOURNAL_NAMES =
      List.of("journal", "diary", "daily", "dailies", "private");

  private NoteSigns() {}

  static boolean hasNoteExtension(String name) {
    return NOTE_EXTENSIONS.contains(Strings.lower(FileNames.extension(name)));
  }

  /** Whether the name is Denote's, starts with a date, or is that of a journal or lies in one. */
  static boolean hasNoteName(Path file) {
    NoteName name = NoteName.of(file);
    Path folder = file.getParent();
    boolean found = name.identifier() != null || name.date() != null;
    for (String word : JOURNAL_NAMES) {
      found |=
          Strings.lower(name.slug()).startsWith(word)
              || (folder != null && FileNames.name(folder).equalsIgnoreCase(word));
    }
    return found;
  }

  /**
   * For a place outside every post. A snippet is text without headings, tags, id or such a name.
   */
  static boolean isNote(OrgFile file, Entry entry) {
    return entry.inherited("ID") != null
        || !entry.fileTags().isEmpty()
        || !file.document().headlines().isEmpty()
        || hasNoteName(file.path());
  }

  static @Nullable Path linkedFile(Link link, Post from) {
    String path = link.path();
    String written = path.startsWith("file://") ? path.substring("file://".length()) : path;
    Path named = FileNames.resolve(Urls.decode(written), from.file().folder());
    return named == null ? null : from.options().settings().get(SiteSettings.PATHS).apply(named);
  }

  /** Whether a text file is the site's own, or of a kind that the writer has asked to copy. */
  static boolean isMeantForSite(Path file, String written, Post from) {
    PagePath page = from.path();
    Path site = page.site().folder();
    if (file.startsWith(page.contentFolder()) || file.startsWith(site.resolve("static"))) {
      return true;
    }
    boolean address = written.startsWith("/") && !from.project().disk().exists(file);
    String extension = Strings.lower(FileNames.extension(FileNames.name(file)));
    return !hasNoteName(file)
        && (address
            || from.options().settings().get(SiteSettings.COPIED_EXTENSIONS).contains(extension));
  }

  /**
   * Whether a file such as {@code note 2.org} holds the same note as {@code note.org} beside it.
   */
  static boolean isNumberedCopy(Project project, Path file) {
    String name = CopyNames.possibleOriginal(FileNames.name(file));
    PostFile original = name == null ? null : project.tryOpen(file.resolveSibling(name));
    PostFile copy = original == null ? null : project.tryOpen(file);
    return original != null && copy != null && areOneNote(original, copy);
  }

  /** Whether two files have the same id, the same title, or the same first subtree post. */
  private static boolean areOneNote(PostFile one, PostFile other) {
    String id = NodeProperty.find(one.file().document().properties(), "ID");
    if (id != null && id.equals(NodeProperty.find(other.file().document().properties(), "ID"))) {
      return true;
    }
    if (one.posts().isEmpty() || other.posts().isEmpty()) {
      return false;
    }
    Post first = one.posts().get(0);
    List<String> title = one.file().keywords().values("TITLE");
    return first.isSubtree()
        ? first.name().equals(other.posts().get(0).name())
        : !title.isEmpty() && title.equals(other.file().keywords().values("TITLE"));
  }
}

package dev.oxhugo.site;

import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.site.notes.CopyNames;
import dev.oxhugo.site.notes.NoteName;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can be told of a file's privacy from its path alone. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Why an Org file gives no page whatever it holds; null if it may give one. */
  public static Visibility.@Nullable Reason whySkipped(
      Project project, Path file, Settings settings) {
    if (isExcludedPath(file, settings)) {
      return Visibility.Reason.EXCLUDED_PATH;
    }
    return isConflictCopy(project, file) ? Visibility.Reason.CONFLICT_COPY : null;
  }

  public static boolean isExcludedPath(Path file, Settings settings) {
    return settings.get(NoteSettings.EXCLUDE_PATHS).matches(file);
  }

  /** Whether a file is a second version of another, which may since have been made private. */
  public static boolean isConflictCopy(Project project, Path file) {
    return CopyNames.isConflict(FileNames.name(file)) || NoteSigns.isNumberedCopy(project, file);
  }

  /**
   * For a file in another format than Org.
   *
   * @param included whether {@code #+include:} asks for it, which plain text files are meant for
   */
  static boolean isPrivate(Path file, Settings from, boolean included) {
    if (isExcludedPath(file, from)) {
      return true;
    }
    PublishTags required = PublishTags.of(from);
    if (!required.areRequired() || !NoteSigns.hasNoteExtension(FileNames.name(file))) {
      return false;
    }
    List<String> tags = NoteName.of(file).keywords();
    boolean published =
        required.anyIn(tags) && Collections.disjoint(tags, from.get(ExportOptions.EXCLUDE_TAGS));
    return !published && (!included || NoteSigns.hasNoteName(file));
  }

  /** Whether a post's link to a local file, or to an image, must be left out. */
  public static boolean isLinkedBy(Post from, Link link) {
    Settings settings = from.options().settings();
    if (!mayExist(settings) || !link.type().equals(Link.FILE) || FileNames.isOrg(link.path())) {
      return false;
    }
    Path file = NoteSigns.linkedFile(link, from);
    return file != null
        && isPrivate(file, settings, false)
        && (isExcludedPath(file, settings) || !NoteSigns.isMeantForSite(file, link.path(), from));
  }

  /** Whether a link's own text may name something private, for places that do not resolve links. */
  public static boolean mayBeNamedBy(Link link, Settings settings) {
    return mayExist(settings)
        && switch (link.type()) {
          case Link.FUZZY, Link.CUSTOM_ID, Link.ID -> true;
          case Link.FILE -> FileNames.isOrg(link.path()) || NoteSigns.hasNoteExtension(link.path());
          default -> false;
        };
  }

  /** Whether whole files can be private, by their tags or by their paths. */
  public static boolean mayExist(Settings settings) {
    return PublishTags.of(settings).areRequired() || settings.isSet(NoteSettings.EXCLUDE_PATHS);
  }
}

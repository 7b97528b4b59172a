package dev.oxhugo.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What became of one page or asset. */
public final class FileResult {
  /** What a file is to its post. */
  public enum Kind {
    PAGE,
    ASSET
  }

  /** In a dry run, what would have happened. */
  public enum Status {
    CREATED,
    UPDATED,
    UNCHANGED,
    REMOVED,
    /** No post gives this file any more, but it is still there. */
    STALE,
    /** An error says why. The file is as it was. */
    FAILED
  }

  private final Kind kind;
  private final Status status;
  private final Path file;
  private final byte @Nullable [] before;
  private final @Nullable PageOutput page;

  public FileResult(
      Kind kind, Status status, Path file, byte @Nullable [] before, @Nullable PageOutput page) {
    this.kind = kind;
    this.status = status;
    this.file = file;
    this.before = before;
    this.page = page;
  }

  /** Internal. The same outcome for a page that was written once more. */
  public FileResult withPage(@Nullable PageOutput last) {
    return new FileResult(kind, status, file, before, last);
  }

  public Kind kind() {
    return kind;
  }

  public Status status() {
    return status;
  }

  /** The absolute path, with the symbolic links among its folders resolved. */
  public Path file() {
    return file;
  }

  /** Internal. The text of a page before it was updated or removed; otherwise null. */
  public @Nullable String textBefore() {
    return before == null ? null : new String(before, StandardCharsets.UTF_8);
  }

  /** The page itself, or the first that needs this asset. Stale and removed files have none. */
  public @Nullable PageOutput page() {
    return page;
  }

  /**
   * The change as a unified diff for {@code patch -p1}, or "" if there is none. An asset gets a
   * single line.
   *
   * @param name what to call the file, usually its path from the current folder
   */
  public String diff(String name) {
    if (status != Status.CREATED && status != Status.UPDATED && status != Status.REMOVED) {
      return "";
    }
    String oldName = status == Status.CREATED ? "/dev/null" : "a/" + name;
    String newName = status == Status.REMOVED ? "/dev/null" : "b/" + name;
    if (kind == Kind.ASSET) {
      return "Binary files " + oldName + " and " + newName + " differ\n";
    }
    String oldText = Objects.requireNonNullElse(textBefore(), "");
    return UnifiedDiff.between(oldName, oldText, newName, page == null ? "" : page.text());
  }
}

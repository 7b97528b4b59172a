package dev.oxhugo.expand;

import dev.oxhugo.report.Position;

/**
 * Who may see a file or a heading, why, and the line that decides it.
 *
 * @param detail what completes the reason, such as a tag; may be empty
 */
public record Visibility(Reason reason, String detail, Position line) {
  /** Public, held back in one of three ways, or private. */
  public enum Level {
    PUBLIC,
    DRAFT,
    FUTURE,
    EXPIRED,
    PRIVATE
  }

  /** What decides a verdict. */
  public enum Reason {
    NOT_HIDDEN(Level.PUBLIC, "nothing hides it"),
    PUBLISH_TAG(Level.PUBLIC, "it has the publish tag "),
    DRAFT(Level.DRAFT, "it is a draft"),
    FUTURE(Level.FUTURE, "its date has not come"),
    EXPIRED(Level.EXPIRED, "its expiry date has passed"),
    EXCLUDE_TAG(Level.PRIVATE, "it has the exclude tag "),
    COMMENTED(Level.PRIVATE, "it is commented out"),
    EXPORT_OPTION(Level.PRIVATE, "its file's options leave out "),
    SLIP(Level.PRIVATE, "it looks as if it were meant to be hidden"),
    NOT_WHOLE(Level.PRIVATE, "it is not published as one page, since "),
    NO_PUBLISH_TAG(Level.PRIVATE, "it has none of the publish-tags: "),
    SNIPPET(Level.PRIVATE, "it is a snippet for #+include: without one of the publish-tags: "),
    NAME_DISAGREES(Level.PRIVATE, "the keywords in its name and its #+filetags: disagree"),
    EXCLUDED_PATH(Level.PRIVATE, "it matches exclude-paths"),
    CONFLICT_COPY(Level.PRIVATE, "it is a conflict copy of another file");

    private final Level level;
    private final String wording;

    Reason(Level level, String wording) {
      this.level = level;
      this.wording = wording;
    }

    /** Whether it is about the file's path, so that no tag or setting in the file can lift it. */
    public boolean skipsFile() {
      return this == EXCLUDED_PATH || this == CONFLICT_COPY;
    }
  }

  public Visibility(Reason reason, Position line) {
    this(reason, "", line);
  }

  public Level level() {
    return reason.level;
  }

  public boolean isPublic() {
    return level() == Level.PUBLIC;
  }

  public boolean isPrivate() {
    return level() == Level.PRIVATE;
  }

  /** The reason as a clause for a message. */
  public String explain() {
    return reason.wording + detail;
  }
}

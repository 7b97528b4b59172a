package dev.oxhugo.model;

/**
 * A broken promise.
 *
 * @param cause what it has in common with faults like it, for tallies
 */
record Fault(Kind kind, String cause, String detail) {
  enum Kind {
    /** In what Hugo builds, without a warning. */
    PRIVATE_WORD,
    HELD_BACK_WORD,
    /** In a page that Hugo does not build yet, but which is committed with the site. */
    PRIVATE_WORD_IN_DRAFT,
    /** With or without a warning, though the manifest was left alone. */
    PRIVATE_PAGE_KEPT,
    /** Publishing nothing must not pass. */
    PUBLIC_WORD_MISSING,
    LAST_COPY_LOST,
    USERS_FILE_CHANGED,
    /** Without {@code --prune}, and with no page removed that it might have gone with. */
    PUBLIC_IMAGE_REMOVED,
    CRASH,
    /**
     * Hugo built a word that {@link HugoForecast} did not expect, so the other checks missed it.
     */
    WRONG_FORECAST
  }

  String label() {
    return kind + ", " + cause;
  }
}

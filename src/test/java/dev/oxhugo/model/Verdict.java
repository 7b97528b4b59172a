package dev.oxhugo.model;

/** Who may see a word, and why. */
record Verdict(Level level, String reason) {
  static final Verdict PUBLIC = new Verdict(Level.PUBLIC, "public");

  /** From the most visible to the least. */
  enum Level {
    PUBLIC,
    /** May be on the site, and need not be. */
    EITHER,
    HELD_BACK,
    PRIVATE
  }

  static Verdict privateBy(Object reason) {
    return new Verdict(Level.PRIVATE, reason.toString());
  }

  boolean isPrivate() {
    return level == Level.PRIVATE;
  }

  boolean hides() {
    return level == Level.HELD_BACK || isPrivate();
  }

  @Override
  public String toString() {
    return level + " by " + reason;
  }

  Verdict orStricter(Verdict other) {
    return other.level.compareTo(level) > 0 ? other : this;
  }
}

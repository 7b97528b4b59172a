package dev.oxhugo.migrate;

/** What the first export will do to a post's page, and why. What needs a decision comes first. */
public enum PageFate {
  /** It is new, or was committed as a draft. */
  PUBLISHED,
  /** It changes for a reader, but cannot be kept. */
  REPLACED,
  KEPT_NEWER_ORG_TEXT,
  KEPT_LOSES_CONTENT,
  KEPT_POST_FAILS,
  KEPT_OTHER_MARKUP,
  KEPT_OTHER_DATES,
  KEPT_OTHER_FRONT_MATTER,
  KEPT_AS_ASKED,
  /** The post fails, and has no page that could be kept. */
  FAILS,
  MENDED,
  NEW_DRAFT,
  SAME_FOR_READERS,
  UNCHANGED;

  public boolean isKept() {
    return name().startsWith("KEPT_");
  }
}

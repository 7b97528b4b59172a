package dev.oxhugo.report;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The name by which a problem is looked up in docs/reference/problems.md and tuned under {@code
 * [warnings]}. Users' settings and scripts hold these names, so a released one never changes.
 */
public enum ProblemKind {
  ADDRESS_CHANGED,
  BACKLINKS_OUTDATED,
  BAD_BIBLIOGRAPHY,
  BAD_DATE,
  BAD_FILE_NAME,
  BAD_SETTING,
  BASE_DIR_MOVED,
  BASE_URL,
  BLOCK_TEMPLATE,
  BROKEN_LINK,
  CITATION_STYLE,
  CONFIG_SYNTAX,
  CONFINED,
  CONFLICT_COPY,
  DENOTE_TAGS,
  DEPFILE,
  DRAFT_ASSET,
  DRAFT_KEYWORD,
  DUPLICATE_ID,
  EMPTY_FILE,
  ENCODING,
  EXCLUSION_SLIP,
  EXPOSED_FILE,
  EXPOSED_SOURCE,
  FILTER_FAILED,
  FRONT_MATTER,
  GIT_HISTORY,
  HELD_BACK_LINK,
  HTML_DROPPED,
  HUGO_CONFIG,
  HUGO_ERROR,
  INCLUDE,
  INTERNAL,
  KEPT_PAGE,
  KEPT_RESULT,
  LANGUAGE_DROPPED,
  LATEX_IMAGE,
  LEAF_BUNDLE,
  LIMIT,
  LIST_TERM,
  LIVE_SHORTCODE,
  MACRO,
  MANIFEST,
  MIGRATION,
  MISPLACED_SETTING,
  MISSING_BIBLIOGRAPHY,
  MISSING_FILE,
  MISSING_FOOTNOTE,
  MISSING_IMAGE,
  MISSING_SHORTCODE,
  MISSING_RESULT,
  NEW_POST,
  NO_PAGE,
  NO_SITE,
  NOT_MIGRATED,
  NOWEB,
  OTHER,
  OUT_OF_DATE,
  PANDOC,
  PATH_CLASH,
  PHOTO_LOCATION,
  PRIVATE_DOUBT,
  PRIVATE_INCLUDE,
  PRIVATE_LINK,
  REPLACED_FILE,
  RUN_FAILED,
  SETUP_FILE,
  SHORTCODE_IN_TEXT,
  STALE_FILE,

  THEME,
  TIME_ZONE,
  UNBUILT_LINK,
  UNBUILT_PAGE,
  UNCLOSED_BLOCK,
  UNKNOWN_ADDRESS,
  UNKNOWN_CITATION,
  UNKNOWN_KEYWORD,
  UNREADABLE_FILE,
  UNSUPPORTED_HEADER_ARGUMENT,
  UNWRITABLE_FILE,
  WHOLE_FILE,
  WITHDRAWN_PAGE;

  /** The name as users see it, such as {@code broken-link}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A site that names no time zone must go on passing in CI, where alone it hears of that. */
  public boolean failsStrict() {
    return this != TIME_ZONE && this != HELD_BACK_LINK;
  }

  public static @Nullable ProblemKind ofCode(String code) {
    for (ProblemKind kind : values()) {
      if (kind.code().equals(code)) {
        return kind;
      }
    }
    return null;
  }
}

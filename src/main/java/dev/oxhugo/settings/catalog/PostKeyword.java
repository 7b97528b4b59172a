package dev.oxhugo.settings.catalog;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keywords that say something about one post, such as its date or slug, and are no settings.
 */
public enum PostKeyword {
  BIBLIOGRAPHY(true),
  DATE(true),
  HUGO_ALIASES(false),
  HUGO_AUDIO(false),
  HUGO_BLACKFRIDAY(true),
  HUGO_BUNDLE(true),
  HUGO_CATEGORIES(true),
  HUGO_CUSTOM_FRONT_MATTER(true),
  HUGO_DRAFT(true),
  HUGO_EXPIRYDATE(true),
  HUGO_FRONT_MATTER_KEY_REPLACE(true),
  HUGO_HEADLESS(false),
  HUGO_IMAGES(false),
  HUGO_ISCJKLANGUAGE(true),
  HUGO_LASTMOD(true),
  HUGO_LAYOUT(true),
  HUGO_LINKTITLE(false),
  HUGO_MARKUP(true),
  HUGO_MENU(true),
  HUGO_MENU_OVERRIDE(false),
  HUGO_OUTPUTS(true),
  HUGO_PUBLISHDATE(true),
  HUGO_RESOURCES(true),
  HUGO_SECTION_FRAG(true),
  HUGO_SERIES(true),
  HUGO_SLUG(true),
  HUGO_TAGS(true),
  HUGO_TYPE(true),
  HUGO_URL(false),
  HUGO_VIDEOS(false),
  HUGO_WEIGHT(true),
  KEYWORDS(true),
  OPTIONS(true);

  private static final Map<String, PostKeyword> BY_NAME = index();

  private final boolean inherited;

  PostKeyword(boolean inherited) {
    this.inherited = inherited;
  }

  /** Takes a name in upper case, without {@code EXPORT_}. */
  public static @Nullable PostKeyword named(String name) {
    return BY_NAME.get(name);
  }

  /** Whether its {@code EXPORT_} property passes from a heading to the posts under it. */
  boolean isInherited() {
    return inherited;
  }

  private static Map<String, PostKeyword> index() {
    Map<String, PostKeyword> index = new HashMap<>();
    for (PostKeyword keyword : values()) {
      index.put(keyword.name(), keyword);
    }
    return Map.copyOf(index);
  }
}

package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.ChoiceType;
import java.util.List;

/** What a theme expects of a page. {@code oxhugo init} finds these out. */
public final class ThemeSettings {
  /** How an image is named in the front matter, which depends on what the theme does with it. */
  public enum ImageAddress {
    /** As in the body: by its path in the bundle, if there is one. */
    PAGE,
    /** By its path in {@code static/}, for {@code absURL} and {@code relURL}. */
    STATIC,
    /** By its path in {@code assets/}, for {@code resources.Get}. */
    ASSETS,
    /** From the server's root, for a theme that uses the value as it is. */
    SERVER
  }

  public static final Setting<String> PAGE_TYPE =
      Setting.text("page-type", "", "The `type` of each regular page without `#+hugo_type:`.");

  public static final Setting<String> AUTHOR_KEY =
      Setting.text("author-key", "author", "The key that names a page's authors.");

  public static final Setting<String> COVER_KEY =
      Setting.text(
          "cover-key", "", "A key, such as `cover.image`, for the first of `#+hugo_images:`.");

  public static final Setting<ImageAddress> COVER_ADDRESS =
      address(
          "cover-address",
          "That image's address: as in the body, within `static/` or `assets/`, or from the server's root.");

  public static final Setting<ImageAddress> IMAGES_ADDRESS =
      address("images-address", "The same for the key `images`.");

  public static final Setting<String> FIGURE_SHORTCODE =
      Setting.text(
          "figure-shortcode", "figure", "The shortcode for an image alone in its paragraph.");

  public static final Setting<String> MATH_FLAG =
      Setting.text("math-flag", "", "A key that is set to true on each page with math.");

  public static final Setting<String> MATH_FOOTER =
      Setting.text("math-footer", "", "Markdown to append to each page with math.");

  public static final Setting<String> MERMAID_FLAG =
      Setting.text(
          "mermaid-flag", "", "A key that is set to true on each page with a Mermaid diagram.");

  static final List<Setting<?>> ALL =
      List.of(
          PAGE_TYPE,
          AUTHOR_KEY,
          COVER_KEY,
          COVER_ADDRESS,
          IMAGES_ADDRESS,
          FIGURE_SHORTCODE,
          MATH_FLAG,
          MATH_FOOTER,
          MERMAID_FLAG);

  private ThemeSettings() {}

  private static Setting<ImageAddress> address(String key, String meaning) {
    return Setting.of(
        key,
        new ChoiceType<>(ImageAddress.values(), "page", "static", "assets", "server"),
        ImageAddress.PAGE,
        meaning);
  }
}

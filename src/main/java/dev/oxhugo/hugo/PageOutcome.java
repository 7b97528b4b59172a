package dev.oxhugo.hugo;

import dev.oxhugo.text.Urls;

/** What Hugo makes of one content file. */
public sealed interface PageOutcome {
  /**
   * A page with its address.
   *
   * @param base the {@code baseURL} of the page's language, without its last slash
   * @param address the path below that, not encoded, such as {@code /de/posts/café/}
   * @param languageFolder where the language's pages are, such as {@code /de}, or ""
   */
  record Built(String base, String address, String languageFolder) implements PageOutcome {
    /** The full address, as a browser takes it. */
    public String url() {
      return base + encodedAddress();
    }

    /** The part of the base after its host, such as {@code /blog}. */
    public String basePath() {
      return HugoConfig.pathOf(base);
    }

    public String encodedAddress() {
      return Urls.encode(address, "/+@");
    }

    /** The file that Hugo writes. Two pages with the same one cannot both be there. */
    public String target() {
      return base + address + (address.endsWith("/") ? "index.html" : "");
    }
  }

  /**
   * No page.
   *
   * @param explanation a clause about the page, such as "is a draft"
   */
  record NotBuilt(Cause cause, String explanation) implements PageOutcome {}

  /** The site uses something that the model does not follow. Hugo may well build the page. */
  record BeyondModel(String feature) implements PageOutcome {}

  /** Why there is no page. */
  enum Cause {
    DRAFT,
    FUTURE,
    EXPIRED,
    /** The front matter or the configuration asks for no page. */
    SWITCHED_OFF,
    /** Hugo skips the file, or takes it for a resource of another page. */
    OVERLOOKED
  }
}

package dev.oxhugo.scaffold;

import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;

/** The addresses of captured pages. */
final class WebAddress {
  /** Brackets, braces, quotes and parentheses are missing: they mean something further on. */
  private static final String KEPT = "%!$&'*+,;=:@/?#";

  private WebAddress() {}

  /** Other kinds of link could copy a local file into the site, or run something in Emacs. */
  static boolean isWeb(String address) {
    return (address.startsWith("https://") || address.startsWith("http://"))
        && !withoutScheme(address).startsWith("[");
  }

  /** The address as one word that is safe in an Org link, a property and a Markdown link. */
  static String encoded(String address) {
    return Urls.encode(address, KEPT);
  }

  static String withoutScheme(String address) {
    int slashes = address.indexOf("://");
    String rest = slashes < 0 ? address : address.substring(slashes + "://".length());
    return Strings.trim(rest.endsWith("/") ? rest.substring(0, rest.length() - 1) : rest);
  }

  /** Whether two addresses differ at most in scheme, percent-encoding and a final slash. */
  static boolean same(String first, String second) {
    return Urls.decode(withoutScheme(first)).equals(Urls.decode(withoutScheme(second)));
  }
}

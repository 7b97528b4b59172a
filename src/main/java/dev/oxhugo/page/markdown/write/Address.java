package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;

/** Where a link leads. */
public sealed interface Address {
  /**
   * A URL, a path or a fragment.
   *
   * @param shown the same as a reader should see it
   */
  record Url(String url, String shown) implements Address {
    public Url(String url) {
      this(url, url);
    }

    /** Whether it can stand between angle brackets, and show there as it should. */
    boolean isPlain() {
      int colon = url.indexOf(':');
      for (int at = url.indexOf('&'); at >= 0; at = url.indexOf('&', at + 1)) {
        // Hugo's link hook prints the text of such a link as HTML.
        if (HtmlSyntax.opensReference(url, at) || HtmlSyntax.opensLegacyReference(url, at)) {
          return false;
        }
      }
      return colon > 1 && url.lastIndexOf('/', colon) < 0 && url.equals(shown) && hasOnly(true);
    }

    /** Whether Goldmark finds all of it in running text. */
    boolean isLinkified() {
      return hasOnly(false) && isOneWord() && Chars.isAsciiAlnum(url.charAt(url.length() - 1));
    }

    /** Whether it can stand bare in the parentheses of a link. */
    boolean isOneWord() {
      int depth = 0;
      for (char c : url.toCharArray()) {
        depth += c == '(' ? 1 : 0;
        depth -= c == ')' ? 1 : 0;
        if (depth < 0 || Chars.isBlank(c)) {
          return false;
        }
      }
      return depth == 0;
    }

    private boolean hasOnly(boolean inAngles) {
      for (char c : url.toCharArray()) {
        boolean allowed =
            inAngles
                ? " <>\\|{".indexOf(c) < 0
                : Chars.isAsciiAlnum(c) || "./:-_()".indexOf(c) >= 0;
        if (!allowed) {
          return false;
        }
      }
      return true;
    }
  }

  /** A page that Hugo looks up, in the language of the link if none is named. */
  record PageRef(String ref, String language) implements Address {}
}

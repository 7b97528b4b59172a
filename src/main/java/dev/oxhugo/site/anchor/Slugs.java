package dev.oxhugo.site.anchor;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * Makes the lower-case, hyphenated form of a title. Published addresses end in these, so a change
 * to any result breaks links from other sites.
 */
public final class Slugs {
  private static final int HASH_BYTES = 3;

  private static final List<String> SCHEMES =
      List.of("http:", "https:", "ftp:", "mailto:", "file:");

  private final String title;
  private final boolean doubleHyphens;
  private final StringBuilder slug;

  /** The hyphens to write if another word follows. */
  private int hyphens;

  /** Whether blanks or punctuation came last, which are worth one more hyphen. */
  private boolean gap;

  /** Whether one of a pair of parentheses came last, which takes in any gap beside it. */
  private boolean atPair;

  /** Where the last opened pair of parentheses closes; the title's length if it never does. */
  private int closing = -1;

  private Slugs(String title, boolean doubleHyphens) {
    this.title = title;
    this.doubleHyphens = doubleHyphens;
    this.slug = new StringBuilder(title.length());
  }

  /**
   * The words of a title in Markdown, less its HTML elements and the addresses of its links.
   *
   * @param doubleHyphens whether a parenthesis shows as two hyphens, as in {@code knots--part-2}
   */
  public static String of(String title, boolean doubleHyphens) {
    return new Slugs(Strings.lower(title), doubleHyphens).read();
  }

  /** The first six hexadecimal digits of a text's MD5 sum. */
  public static String hash(String text) {
    try {
      byte[] sum = MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(sum, 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private String read() {
    for (int at = skipMarkup(0); at < title.length(); ) {
      int c = title.codePointAt(at);
      switch (c) {
        case '&' -> spell("and");
        case '.' -> spell("dot");
        case '+' -> spell("plus");
        case '(', ')' -> parenthesis(at);
        default -> {
          if (Chars.isAlnum(c)) {
            separate();
            slug.appendCodePoint(c);
          } else {
            gap = true;
          }
        }
      }
      at = skipMarkup(at + Character.charCount(c));
    }
    return slug.toString();
  }

  private void spell(String word) {
    gap = true;
    separate();
    slug.append(word);
    gap = true;
  }

  private void separate() {
    closeGap();
    for (int left = doubleHyphens ? hyphens : Math.min(hyphens, 1);
        left > 0 && slug.length() > 0;
        left--) {
      slug.append('-');
    }
    hyphens = 0;
  }

  private void closeGap() {
    hyphens += gap && !atPair ? 1 : 0;
    gap = false;
    atPair = false;
  }

  private void parenthesis(int at) {
    boolean opens = at > closing && title.charAt(at) == '(' && findClosing(skipMarkup(at + 1));
    if (opens || at == closing) {
      boolean wordless = !opens && atPair;
      hyphens += wordless ? 3 : 2;
      gap = false;
      atPair = true;
    } else {
      closeGap();
    }
  }

  /** Returns whether the parenthesis just before an offset has contents and is closed. */
  private boolean findClosing(int from) {
    int at = from;
    while (at < title.length() && title.charAt(at) != ')') {
      at = skipMarkup(at + 1);
    }
    closing = at > from ? at : closing;
    return at > from && at < title.length();
  }

  /** The offset after any elements and link addresses that start at an offset. */
  private int skipMarkup(int from) {
    int at = from;
    while (at < title.length()) {
      int end =
          switch (title.charAt(at)) {
            case '<' -> elementEnd(at);
            case '(' -> addressEnd(at);
            default -> at;
          };
      if (end == at) {
        break;
      }
      at = end;
    }
    return at;
  }

  /** An element reaches to the last closing tag of its name. */
  private int elementEnd(int start) {
    int nameEnd = start + 1;
    while (nameEnd < title.length() && Chars.isAsciiLetter(title.charAt(nameEnd))) {
      nameEnd++;
    }
    int tagEnd = nameEnd == start + 1 ? -1 : title.indexOf('>', nameEnd);
    if (tagEnd < 0) {
      return start;
    }
    String closingTag = "</" + title.substring(start + 1, nameEnd) + ">";
    int close = title.lastIndexOf(closingTag);
    return close > tagEnd ? close + closingTag.length() : start;
  }

  /** Only the address of a link to another site, in its parentheses. */
  private int addressEnd(int start) {
    for (String scheme : SCHEMES) {
      if (title.startsWith(scheme, start + 1) && title.startsWith("]", start - 1)) {
        return title.lastIndexOf('[', start) < 0
            ? start
            : Math.max(start, title.indexOf(')', start) + 1);
      }
    }
    return start;
  }
}

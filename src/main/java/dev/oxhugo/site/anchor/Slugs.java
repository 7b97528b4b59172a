package dev.oxhugo.site.anchor;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Makes the slugs that ox-hugo makes of titles. */
public final class Slugs {
  private static final List<String> URL_STARTS =
      List.of(
          "http://",
          "https://",
          "ftp://",
          "file:",
          "mailto:",
          "news:",
          "newspost:",
          "telnet://",
          "gopher://",
          "www://",
          "wais://");

  private Slugs() {}

  /**
   * The slug of a title in Markdown.
   *
   * @param doubleHyphens whether text in parentheses is set off by two hyphens rather than one
   */
  public static String of(String title, boolean doubleHyphens) {
    String words = words(withoutUrls(withoutElements(Strings.lower(title))));
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int open = words.indexOf('(');
        open >= 0;
        open = words.indexOf('(', Math.max(at, open + 1))) {
      int close = words.indexOf(')', open);
      if (close < 0) {
        break;
      }
      if (close > open + 1) {
        String inner = words.substring(open + 1, close);
        out.append(words, at, open > at && words.charAt(open - 1) == ' ' ? open - 1 : open)
            .append(" -")
            .append(inner.equals(" ") ? inner : inner.strip())
            .append("- ");
        at = words.startsWith(" ", close + 1) ? close + 2 : close + 1;
      }
    }
    String slug =
        out.append(words, at, words.length())
            .toString()
            .replace("(", "")
            .replace(")", "")
            .replace('-', ' ')
            .strip()
            .replace(' ', '-');
    return doubleHyphens ? slug : slug.replace("--", "-");
  }

  /** The first six digits of a text's MD5, which ox-hugo uses where it has no words. */
  public static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.UTF_8)), 0, 3);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has MD5", impossible);
    }
  }

  /** Letters, digits and parentheses, with one space for each run of anything else. */
  private static String words(String text) {
    StringBuilder out = new StringBuilder(text.length());
    boolean gap = false;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      String spelled = c == '&' ? "and" : c == '.' ? "dot" : c == '+' ? "plus" : null;
      if (spelled == null && !Chars.isAlnum(c) && c != '(' && c != ')') {
        gap = true;
        continue;
      }
      if ((gap || spelled != null) && out.length() > 0) {
        out.append(' ');
      }
      gap = spelled != null;
      if (spelled != null) {
        out.append(spelled);
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  /** Drops each HTML element, up to the last end tag of its name. */
  private static String withoutElements(String text) {
    StringBuilder out = new StringBuilder();
    Map<String, Integer> lastEnds = new HashMap<>();
    int at = 0;
    for (int open = text.contains("</") ? text.indexOf('<') : -1;
        open >= 0;
        open = text.indexOf('<', Math.max(at, open + 1))) {
      int nameEnd = open + 1;
      while (nameEnd < text.length() && Chars.isAsciiLetter(text.charAt(nameEnd))) {
        nameEnd++;
      }
      String endTag = "</" + text.substring(open + 1, nameEnd) + ">";
      if (nameEnd > open + 1 && !lastEnds.containsKey(endTag)) {
        lastEnds.put(endTag, text.lastIndexOf(endTag));
      }
      int end = lastEnds.getOrDefault(endTag, -1);
      if (end > open && text.indexOf('>', open) < end) {
        out.append(text, at, open);
        at = end + endTag.length();
      }
    }
    return at == 0 ? text : out.append(text, at, text.length()).toString();
  }

  private static String withoutUrls(String text) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int link = text.indexOf("](");
        link >= 0;
        link = text.indexOf("](", Math.max(at, link + 1))) {
      for (String start : URL_STARTS) {
        int close = text.startsWith(start, link + 2) ? text.indexOf(')', link) : -1;
        if (close >= 0) {
          out.append(text, at, link + 1);
          at = close + 1;
        }
      }
    }
    return at == 0 ? text : out.append(text, at, text.length()).toString();
  }
}

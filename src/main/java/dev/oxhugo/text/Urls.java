package dev.oxhugo.text;

import java.nio.charset.StandardCharsets;

/** Percent-encoding. */
public final class Urls {
  private static final String HEX = "0123456789ABCDEF";
  private static final boolean[] UNRESERVED =
      Chars.asciiTable("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~");

  /** Schemes of the web and of programs, which Org knows only if it is told of them. */
  private static final String SCHEMES =
      " bitcoin callto dat facetime feed finger ftps gemini geo git gopher gophers http https ipfs ipns irc ircs ldap magnet mailto matrix mumble news nntp nostr obsidian rsync rtmp rtsp sftp sip skype slack smb sms spartan spotify ssh steam svn tel telnet tg urn vscode webcal whatsapp ws wss xmpp zotero ";

  private Urls() {}

  public static boolean hasKnownScheme(String target) {
    int colon = target.indexOf(':');
    return colon > 0
        && colon + 1 < target.length()
        && target.indexOf(' ') < 0
        && SCHEMES.contains(" " + Strings.lower(target.substring(0, colon)) + " ");
  }

  /** Encodes all but the unreserved characters and those in {@code kept}. */
  public static String encode(String text, String kept) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int plain = 0;
    while (plain < bytes.length && isKept(bytes[plain], kept)) {
      plain++;
    }
    if (plain == bytes.length) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    for (byte b : bytes) {
      if (isKept(b, kept)) {
        out.append((char) b);
      } else {
        out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return out.toString();
  }

  /**
   * A file's path as an address. Only what would end or spoil the path is encoded, so that spaces
   * and other scripts stay readable.
   */
  public static String ofFile(String path) {
    String encoded =
        path.replace("%", "%25").replace("#", "%23").replace("?", "%3F").replace("\\", "%5C");
    // Before the first slash, a colon would end a scheme.
    return path.startsWith("/") ? encoded : encoded.replace(":", "%3A");
  }

  /** Encodes each percent sign that starts no {@code %XX}, which URL parsers reject. */
  public static String withoutStrayPercents(String url) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int at = url.indexOf('%'); at >= 0; at = url.indexOf('%', at + 1)) {
      if (at + 2 >= url.length() || !isHex(url.charAt(at + 1)) || !isHex(url.charAt(at + 2))) {
        out.append(url, copied, at + 1).append("25");
        copied = at + 1;
      }
    }
    return copied == 0 ? url : out.append(url, copied, url.length()).toString();
  }

  private static boolean isHex(char c) {
    return c < 128 && digit((byte) c) >= 0;
  }

  /** Decodes {@code %XX} sequences and leaves any other percent sign alone. */
  public static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int size = 0;
    for (int at = 0; at < bytes.length; ) {
      boolean escape =
          bytes[at] == '%'
              && at + 2 < bytes.length
              && digit(bytes[at + 1]) >= 0
              && digit(bytes[at + 2]) >= 0;
      bytes[size++] =
          escape ? (byte) (digit(bytes[at + 1]) * 16 + digit(bytes[at + 2])) : bytes[at];
      at += escape ? 3 : 1;
    }
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  private static int digit(byte b) {
    return b < 0 ? -1 : Character.digit(b, 16);
  }

  private static boolean isKept(byte b, String kept) {
    return b > 0 && (UNRESERVED[b] || kept.indexOf(b) >= 0);
  }
}

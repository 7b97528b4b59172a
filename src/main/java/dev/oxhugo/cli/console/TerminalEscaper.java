package dev.oxhugo.cli.console;

/** Keeps text from files from steering a terminal or forging a line of a log. */
public final class TerminalEscaper {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private TerminalEscaper() {}

  /** The text on one line, with a visible character in place of each control character. */
  public static String line(String text) {
    return replaceControls(text.replace('\t', ' '), "");
  }

  /** The same, but with its line feeds and tabs. */
  public static String lines(String text) {
    return replaceControls(text, "\n\t");
  }

  /** Takes in the characters that end a line or turn the direction of writing. */
  public static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  private static String replaceControls(String text, String kept) {
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if (isControl(c) && kept.indexOf(c) < 0) {
        chars[at] = (char) (c < ' ' ? CONTROL_PICTURES + c : REPLACEMENT);
      }
    }
    return new String(chars);
  }
}

package dev.oxhugo.expand;

import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Suggestions;
import dev.oxhugo.text.CharacterNames;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.text.Normalizer;
import java.util.List;

/**
 * The one rule for slips. Text is read a second time as a person reads it, with no regard to letter
 * case, punctuation, quotes or invisible characters. If it keeps something off the site when read
 * so, and does not as Org reads it, the post fails.
 */
public final class NearMiss {
  static final char WIDE_COLON = '\uff1a';
  private static final String SEPARATORS =
      ":,;=\"'`()[]\u2018\u2019\u201c\u201d\u201e\u00ab\u00bb\u3001";

  private NearMiss() {}

  /** For the writer's own words, of which two may well differ by a letter: crypt and crypto. */
  static boolean readsAs(String typed, String meant) {
    return letters(typed).equals(letters(meant));
  }

  /** For Org's words, which may also have a letter wrong, other than the first. */
  public static boolean resembles(String typed, String meant) {
    return lettersResemble(letters(typed), letters(meant));
  }

  static boolean lettersResemble(String typed, String meant) {
    return !typed.isEmpty()
        && typed.charAt(0) == meant.charAt(0)
        && (typed.equals(meant) || Suggestions.isSlip(typed, meant));
  }

  /** The words that a person sees in a list, however it is punctuated. */
  public static List<String> words(String text) {
    char[] chars = plain(text).toCharArray();
    for (int at = 0; at < chars.length; at++) {
      if (SEPARATORS.indexOf(chars[at]) >= 0 || CharacterNames.isInvisible(chars[at])) {
        chars[at] = ' ';
      }
    }
    return Strings.words(new String(chars));
  }

  /** In lower case, and without what a writer may think makes no difference. */
  static String letters(String text) {
    char[] chars = plain(text).toCharArray();
    int kept = 0;
    for (char c : chars) {
      if (Chars.isAlnum(c) || Character.isSurrogate(c) || c == '@' || c == '#' || c == '%') {
        chars[kept++] = Character.toLowerCase(c);
      }
    }
    return new String(chars, 0, kept);
  }

  /** With ordinary characters for the full-width ones of East Asian keyboards. */
  private static String plain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= '\uff00') {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  /** The error for some text that should have been written in another way. */
  public static Problem error(Position at, String written, String correct) {
    return unseen(at, "`" + correct + "`", cause(written, correct) + "; write it so");
  }

  static Problem unseen(Position at, String what, String causeAndRemedy) {
    return Problem.error(
        ProblemKind.EXCLUSION_SLIP,
        at.locate(),
        "Org does not see " + what + " here, because of " + causeAndRemedy);
  }

  /** The first mark that is one too many, else the first that is missing, else the letters. */
  static String cause(String written, String correct) {
    int extra = firstSurplusMark(written, correct);
    if (extra >= 0) {
      return name(extra);
    }
    int missing = firstSurplusMark(correct, written);
    return missing >= 0 ? "a missing `" + (char) missing + "`" : "the spelling `" + written + "`";
  }

  private static int firstSurplusMark(String text, String other) {
    StringBuilder unmatched = new StringBuilder(other);
    for (char c : text.toCharArray()) {
      int match = unmatched.indexOf(String.valueOf(c));
      if (match >= 0) {
        unmatched.deleteCharAt(match);
      } else if (!Chars.isAlnum(c) && !Character.isSurrogate(c)) {
        return c;
      }
    }
    return -1;
  }

  /** Looks like a space, or like nothing, but is no plain space. */
  static boolean isOddBlank(int c) {
    return c == '\t' || CharacterNames.isInvisible(c);
  }

  static String name(int c) {
    if (c == ' ' || c == '\t') {
      return c == ' ' ? "the space" : "the tab";
    }
    return c < 0x7f || Chars.isAlnum(c)
        ? "the `" + Character.toString(c) + "`"
        : "the " + CharacterNames.of(c);
  }
}

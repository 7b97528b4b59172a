package dev.oxhugo.io.decode;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether text that was read as Windows-1252 looks like the languages of that code page. Any
 * bytes can be read so. The detector cannot judge this: it knows no other code page of the Latin
 * alphabet, and takes short Western text for other scripts.
 */
final class WesternText {
  /** The letters beyond ASCII of each group of languages. One word draws on one of these. */
  private static final List<String> ALPHABETS =
      List.of(
          "àâæçéèêëîïôœùûüÿ", // French, Dutch
          "áéíóúüñïàèìòùç", // Spanish, Catalan, Italian
          "áâãàçéêíóôõúü", // Portuguese
          "äöüßéåõšž", // German, Swedish, Finnish, Estonian
          "æøåéèóôêòü", // Danish, Norwegian
          "áðéíóúýþæö", // Icelandic
          "áðíóúýæø", // Faroese
          "áéíóúýšž"); // Czech names

  /**
   * A language of another code page, as Windows-1252 shows it.
   *
   * @param same the letters that both code pages have in one place
   * @param garbled what its other letters become
   */
  private record Lookalike(String coding, String same, String garbled) {}

  private static final List<Lookalike> LOOKALIKES =
      List.of(
          new Lookalike("windows-1250", "áäéíóôúýšž", "ìèøùòï"), // Czech, Slovak
          new Lookalike("windows-1250", "ó", "êæñœÿ"), // Polish
          new Lookalike("windows-1250", "áéíóöúü", "õû"), // Hungarian
          new Lookalike("windows-1250", "šž", "èæð"), // Croatian, Slovene
          new Lookalike("windows-1250", "âî", "ãþ"), // Romanian
          new Lookalike("windows-1254", "âçîöûü", "ýþð"), // Turkish
          new Lookalike("windows-1257", "", "àèæëáðøûþ")); // Lithuanian

  /** {@link BrokenUtf8} puts a zero for a character that is not of this code page. */
  private static final Pattern CHUNK = Pattern.compile("[A-Za-z\\x00\\x{80}-\\x{FFFF}]++");

  private static final Pattern SEPARATOR =
      Pattern.compile("[\u00a0\u00ad–—…’´·•]|(?<![À-ÿ])[×÷](?![À-ÿ])");

  /** These may stand anywhere in a word of ASCII letters. */
  private static final Pattern HARMLESS_SIGN = Pattern.compile("[“”‘„«»‹›²®™€£]");

  /** A word between the signs that can stand before and after one. */
  private static final Pattern WORD =
      Pattern.compile(
          "[“”‘„«»‹›]{0,2}(?<sign>[‚¡¿£€¥¢©±µ°¬†¼½¾ƒ]|§§?|¶¶?)?"
              + "(?<word>[\\p{L}&&[^ªºµƒˆ]]*+)"
              + "(?:[®™°ªº¹²€£¥†‡‰©]|(?<!\\p{L}{3})³)?[“”‘«»‹›]{0,2}");

  private static final Pattern CAMEL_HUMP =
      Pattern.compile("(?<=\\p{L})(?=[A-Z]\\p{Ll})|(?<=\\p{Ll})(?=[A-Z])");

  /** Irish puts a small letter before a capital. */
  private static final Pattern USUAL_CASE =
      Pattern.compile("(?:[hnt][ÁÉÍÓÚ]|\\p{Lu})?\\p{Ll}++|[\\p{Lu}ß]++s?");

  private static final Pattern ASCII_LETTERS = Pattern.compile("[A-Za-z]++");
  private static final Pattern WORD_WITHOUT_ASCII =
      Pattern.compile("(?iu)[àáåäèéêíóøæôöõüñçß]|þ[áóú]|çà|(?:äöüß?|æøå|åäö)+");

  /** One word in this many may be a slip, a formula or a foreign name. */
  private static final int TOLERANCE = 8;

  /** The words that have a letter beyond ASCII. */
  private final List<String> words = new ArrayList<>();

  private final Tally signs = new Tally();
  private final Tally withAscii = new Tally();
  private final Tally withoutAscii = new Tally();

  /** How many runs of letters and signs of one kind could be Western, and how many could not. */
  private static final class Tally {
    int good;
    int bad;
  }

  WesternText(String text) {
    for (Matcher found = CHUNK.matcher(text); found.find(); ) {
      String chunk = found.group();
      if (chunk.chars().anyMatch(c -> c > 0x7F)) {
        boolean accented = chunk.chars().anyMatch(c -> c > 0x7F && Character.isLetter(c));
        Tally tally = signs;
        if (accented) {
          tally = ASCII_LETTERS.matcher(chunk).find() ? withAscii : withoutAscii;
        }
        if (readWords(accented ? chunk : HARMLESS_SIGN.matcher(chunk).replaceAll("·"))) {
          tally.good++;
        } else {
          tally.bad++;
        }
      }
    }
  }

  /** Dashes and quotation marks are alike in all of Windows' code pages, so they excuse no word. */
  boolean looksRight() {
    int goodWords = withAscii.good + withoutAscii.good;
    return withoutAscii.bad * 2 <= withAscii.good
        && withAscii.bad * TOLERANCE <= goodWords
        && signs.bad * TOLERANCE <= goodWords + signs.good
        && lookalike() == null;
  }

  /** The coding of a language that explains the words better than any Western one, or null. */
  @Nullable String lookalike() {
    long western = ALPHABETS.stream().mapToLong(this::wordsIn).max().orElseThrow();
    int slack = words.size() / TOLERANCE;
    for (Lookalike other : LOOKALIKES) {
      long explained = wordsIn(other.same() + other.garbled());
      // Names prove nothing, since an English text can have them from any language.
      long garbled =
          words.stream()
              .filter(word -> Character.isLowerCase(word.charAt(0)))
              .filter(word -> word.chars().anyMatch(c -> other.garbled().indexOf(c) >= 0))
              .count();
      if (garbled >= 2 && explained >= words.size() - slack && explained > western + slack / 4) {
        return other.coding();
      }
    }
    return null;
  }

  /** Whether a run of letters and signs could be Western. */
  private boolean readWords(String chunk) {
    boolean possible = true;
    for (String piece : SEPARATOR.split(chunk, -1)) {
      Matcher parts = WORD.matcher(piece);
      if (!parts.matches()) {
        return false;
      }
      for (String word : CAMEL_HUMP.split(parts.group("word"), -1)) {
        String accented = accentedLetters(word);
        if (accented.isEmpty()) {
          continue;
        }
        words.add(word);
        possible &=
            accented.length() == word.length()
                ? parts.group("sign") == null && WORD_WITHOUT_ASCII.matcher(word).matches()
                : USUAL_CASE.matcher(word).matches()
                    && ALPHABETS.stream().anyMatch(alphabet -> isIn(alphabet, accented));
      }
    }
    return possible;
  }

  private long wordsIn(String alphabet) {
    return words.stream().filter(word -> isIn(alphabet, Strings.lower(word))).count();
  }

  private static boolean isIn(String alphabet, String word) {
    return word.chars().allMatch(c -> c <= 0x7F || alphabet.indexOf(c) >= 0);
  }

  private static String accentedLetters(String word) {
    return Strings.lower(ASCII_LETTERS.matcher(word).replaceAll(""));
  }
}

package dev.oxhugo.io.decode;

import dev.oxhugo.text.Strings;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.MBCSGroupProber;
import org.mozilla.universalchardet.prober.SBCSGroupProber;

/**
 * The likely encoding of bytes that are neither UTF-8 nor Western text in Windows-1252.
 *
 * @param coding its name in a coding line
 * @param sure whether the text may be published without the writer's word
 */
record EncodingGuess(String coding, Charset charset, boolean sure) {
  private static final float LIKELY = 0.5f;
  private static final float CERTAIN = 0.7f;

  /** On fewer bytes beyond ASCII the detector is often confident and wrong. */
  private static final int ENOUGH_BYTES = 24;

  /** Code pages of the Latin alphabet, which the detector does not know. */
  private static final List<String> LATIN =
      List.of("windows-1250", "iso-8859-2", "mac-roman", "cp850");

  private static final List<String> OTHER_SCRIPTS =
      List.of("windows-1251", "gbk", "shift_jis", "big5", "koi8-r", "windows-1256");

  /** What no text has: a byte without meaning, or a capital or a symbol inside a word. */
  private static final Pattern FLAW =
      Pattern.compile(
          "[\\x{FFFD}\\x{80}-\\x{9F}\\p{Co}]"
              + "|[\\p{Ll}&&\\P{ASCII}][\\p{Lu}&&\\P{ASCII}]|[a-z][\\p{Lu}&&\\P{ASCII}&&\\p{IsLatin}]"
              + "|[\\p{S}\\p{No}¶§†‡‰&&\\P{ASCII}&&[^№°×]][\\p{Ll}&&\\P{ASCII}]"
              + "|\\p{Ll}[\\p{S}\\p{No}¶§†‡‰‚„&&\\P{ASCII}&&[^×]]\\p{Ll}"
              + "|¶\\p{IsGreek}|[\\x{2552}-\\x{256C}]");

  private static final int LETTERS_PER_FLAW = 300;
  private static final int NOT_SURE = -1;

  /** {@code lookalike} is what {@link WesternText} took the bytes for. */
  static EncodingGuess of(byte[] bytes, @Nullable String lookalike) {
    int high = 0;
    int paired = 0;
    int punctuation = 0;
    boolean mayBeHebrew = true;
    for (int at = 0; at < bytes.length; at++) {
      int value = bytes[at] & 0xFF;
      high += value > 0x7F ? 1 : 0;
      paired += value > 0x7F && at > 0 && bytes[at - 1] < 0 ? 1 : 0;
      punctuation += value >= 0x91 && value <= 0x97 ? 1 : 0;
      mayBeHebrew &= value < 0xC0 || (value >= 0xE0 && value <= 0xFA);
    }
    // The library's front end hides how confident it is.
    CharsetProber wide = new MBCSGroupProber();
    CharsetProber narrow = new SBCSGroupProber();
    wide.handleData(bytes, 0, bytes.length);
    narrow.handleData(bytes, 0, bytes.length);
    CharsetProber best = wide.getConfidence() >= narrow.getConfidence() ? wide : narrow;
    List<String> kin = best.getConfidence() < LIKELY ? List.of() : kinOf(best.getCharSetName());
    // In the Latin alphabet, a letter beyond ASCII seldom follows another.
    boolean latin = paired * 3 < high - punctuation;
    if (kin.isEmpty() || (latin && best == narrow)) {
      List<String> pages =
          lookalike == null || lookalike.equals(LATIN.get(0)) ? LATIN : List.of(lookalike);
      // Shift_JIS starts many of its kanji with the bytes of Windows' punctuation.
      List<String> scripts =
          punctuation * 3 >= high ? List.of("shift_jis", "windows-1251") : OTHER_SCRIPTS;
      return cleanest(latin ? pages : scripts, bytes, NOT_SURE);
    }
    // A line of kana passes for Chinese.
    if (best == wide && !kin.contains("euc-jp") && isMostlyKana(bytes, high)) {
      return cleanest(List.of("euc-jp"), bytes, NOT_SURE);
    }
    // Hebrew passes for Cyrillic without capitals.
    boolean sure =
        best.getConfidence() >= CERTAIN
            && high >= ENOUGH_BYTES
            && !(mayBeHebrew && kin.contains("windows-1251"));
    return cleanest(kin, bytes, sure ? high / LETTERS_PER_FLAW : NOT_SURE);
  }

  /** The codings that the detector cannot tell from the one it names, the commonest first. */
  private static List<String> kinOf(String detected) {
    String name = Strings.lower(detected);
    return switch (name) {
      case "windows-1251", "maccyrillic" -> List.of("windows-1251");
      case "koi8-r" -> List.of("koi8-r", "koi8-u");
      case "ibm866" -> List.of("cp866");
      case "windows-1253", "iso-8859-7" -> List.of("windows-1253", "iso-8859-7");
      case "windows-1255", "iso-8859-8" -> List.of("windows-1255");
      case "tis620" -> List.of("tis-620", "cp874");
      case "gb18030" -> List.of("gbk", "gb18030");
      case "big5" -> List.of("big5", "cp950");
      case "shift_jis" -> List.of("shift_jis", "cp932");
      case "euc-kr" -> List.of("euc-kr", "cp949");
      case "euc-jp", "iso-8859-5" -> List.of(name);
      default -> List.of();
    };
  }

  private static boolean isMostlyKana(byte[] bytes, int high) {
    String text = new String(bytes, Charset.forName("EUC-JP"));
    return text.indexOf('\uFFFD') < 0
        && text.chars().filter(c -> c >= 'ぁ' && c <= 'ー').count() * 8 >= high;
  }

  /** The first coding with the fewest flaws, which is sure if it has no more than allowed. */
  private static EncodingGuess cleanest(List<String> codings, byte[] bytes, int allowedFlaws) {
    EncodingGuess best = new EncodingGuess(codings.get(0), Charset.forName("windows-1252"), false);
    long fewest = Long.MAX_VALUE;
    for (String coding : codings) {
      Charset charset = new EmacsCoding(coding, 0).charset();
      if (charset != null) {
        String text = new String(bytes, charset);
        long flaws = FLAW.matcher(text).results().count();
        if (flaws < fewest) {
          fewest = flaws;
          best =
              new EncodingGuess(
                  coding, charset, flaws <= allowedFlaws && text.indexOf('\uFFFD') < 0);
        }
      }
    }
    return best;
  }
}

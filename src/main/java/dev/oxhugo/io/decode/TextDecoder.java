package dev.oxhugo.io.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decodes a file as it was saved into text whose only line end is the line feed. */
public final class TextDecoder {
  private static final int LINE_FEEDS_PER_STRAY_RETURN = 10;

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char REPLACEMENT = '\uFFFD';
  private static final int SAMPLED_BYTES = 4096;
  private static final int CHANCE_SEQUENCES = 7;

  /** More characters than this that a declared coding lacks show it to be the wrong one. */
  private static final int MOST_DAMAGED = 3;

  private TextDecoder() {}

  /**
   * The first that applies decides: a byte-order mark, the look of UTF-16, a {@code coding}
   * declaration, UTF-8. For other bytes the encoding is detected, with a warning.
   *
   * @throws ProblemException if the text would be a guess
   */
  public static FileSource decode(Path file, byte[] bytes, Problems problems) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return decodeAs(wide, file, bytes, problems);
    }
    FileSource source = source(file, new String(bytes, UTF_8));
    EmacsCoding coding =
        startsWith(bytes, 0xEF, 0xBB) ? null : EmacsCoding.declaredIn(source.text());
    if (coding != null) {
      Charset declared = coding.charset();
      if (declared == null) {
        problems.warning(
            ProblemKind.ENCODING,
            source.locate(coding.offset()),
            "unknown coding `" + coding.name() + "`; save the file as UTF-8 and declare `utf-8`");
      } else if (isOutdated(declared, bytes)) {
        problems.warning(
            ProblemKind.ENCODING,
            source.locate(coding.offset()),
            "this file declares `"
                + coding.name()
                + "` but was saved as UTF-8, and was read so; declare `utf-8`");
      } else if (!declared.equals(UTF_8)) {
        return decodeAs(declared, file, bytes, problems);
      }
    }
    return source.text().indexOf(REPLACEMENT) < 0 ? source : repair(source, bytes, problems);
  }

  /** The encoding for text that is added to a file, so that Emacs and oxhugo read it alike. */
  public static Charset charsetForAdding(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return wide;
    }
    EmacsCoding coding =
        startsWith(bytes, 0xEF, 0xBB)
            ? null
            : EmacsCoding.declaredIn(source(Path.of(""), new String(bytes, UTF_8)).text());
    Charset declared = coding == null ? null : coding.strictCharset();
    if (declared != null && !isOutdated(declared, bytes)) {
      return declared;
    }
    BrokenUtf8 broken = BrokenUtf8.scan(bytes);
    return broken == null ? UTF_8 : broken.charset();
  }

  /** Whether an editor saved the file as UTF-8 and left its coding line as it was. */
  private static boolean isOutdated(Charset declared, byte[] bytes) {
    if (declared.equals(UTF_8)) {
      return false;
    }
    String text = new String(bytes, UTF_8);
    // A few Chinese or Japanese characters can be valid UTF-8 by chance.
    boolean narrow = declared.canEncode() && declared.newEncoder().maxBytesPerChar() == 1;
    return text.indexOf(REPLACEMENT) < 0
        && bytes.length - text.length() > (narrow ? 0 : CHANCE_SEQUENCES);
  }

  private static FileSource repair(FileSource asUtf8, byte[] bytes, Problems problems) {
    BrokenUtf8 broken = BrokenUtf8.scan(bytes);
    if (broken == null) {
      return asUtf8;
    }
    FileSource source = source(asUtf8.file(), broken.text());
    int offset =
        source(asUtf8.file(), broken.text().substring(0, broken.firstStray())).text().length();
    Problem problem = broken.problem(source.locate(offset));
    if (!broken.sure()) {
      throw new ProblemException(problem);
    }
    problems.add(problem);
    return source;
  }

  private static FileSource decodeAs(Charset charset, Path file, byte[] bytes, Problems problems) {
    FileSource source = source(file, new String(bytes, charset));
    int unreadable = source.text().indexOf(REPLACEMENT);
    if (unreadable >= 0
        && !charset.name().startsWith("UTF")
        && source.text().chars().filter(c -> c == REPLACEMENT).count() > MOST_DAMAGED) {
      throw new ProblemException(
          ProblemKind.ENCODING,
          source.locate(unreadable),
          "this file is not in "
              + charset.name()
              + ", as its coding line says; correct or remove that line");
    }
    if (unreadable >= 0) {
      problems.warning(
          ProblemKind.ENCODING,
          source.locate(unreadable),
          "this character is not valid "
              + charset.name()
              + "; retype it and save the file as UTF-8");
    }
    return source;
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0
          ? Charset.forName("UTF-32LE")
          : UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    if (bytes.length >= 4 && startsWith(bytes, 0, 0) && bytes[2] == -2 && bytes[3] == -1) {
      return Charset.forName("UTF-32BE");
    }
    return bytes.length % 2 == 0 ? unmarkedUtf16(bytes) : null;
  }

  /**
   * UTF-16 has zero bytes, and is either full of control codes or invalid when read as UTF-8. Its
   * byte order is the one that gives more spaces, line ends and Org punctuation.
   */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int sampled = Math.min(bytes.length, SAMPLED_BYTES);
    if (new String(bytes, 0, sampled, ISO_8859_1).indexOf(0) < 0) {
      return null;
    }
    int controlCodes = 0;
    int[] marksByZeroPosition = new int[2];
    for (int at = 0; at < sampled; at++) {
      controlCodes += bytes[at] >= 0 && bytes[at] < '\t' ? 1 : 0;
      if (bytes[at] == 0 && " \n\r#*+:".indexOf(bytes[at ^ 1]) >= 0) {
        marksByZeroPosition[at % 2]++;
      }
    }
    int lead = marksByZeroPosition[0] - marksByZeroPosition[1];
    boolean wide =
        controlCodes * 4 >= sampled
            || (Math.abs(lead) > 1 && new String(bytes, UTF_8).indexOf(REPLACEMENT) >= 0);
    if (!wide) {
      return null;
    }
    return lead > 0 || (lead == 0 && bytes[0] == 0) ? UTF_16BE : UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  private static FileSource source(Path file, String decoded) {
    String text =
        !decoded.isEmpty() && decoded.charAt(0) == BYTE_ORDER_MARK ? decoded.substring(1) : decoded;
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\n", "\n");
      text = endsLinesWithReturns(text) ? text.replace('\r', '\n') : text;
    }
    return new FileSource(file, text);
  }

  /**
   * A few lone carriage returns among many line feeds were pasted in, and Emacs keeps them as text.
   */
  private static boolean endsLinesWithReturns(String text) {
    int returns = 0;
    int lineFeeds = 0;
    for (int at = 0; at < text.length(); at++) {
      returns += text.charAt(at) == '\r' ? 1 : 0;
      lineFeeds += text.charAt(at) == '\n' ? 1 : 0;
    }
    return (long) returns * LINE_FEEDS_PER_STRAY_RETURN > lineFeeds;
  }
}

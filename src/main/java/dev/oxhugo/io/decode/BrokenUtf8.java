package dev.oxhugo.io.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.text.Strings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The best reading of bytes that are not all UTF-8.
 *
 * @param charset UTF-8 if only some stray bytes were read as Windows-1252, so that one pasted
 *     quotation mark does not spoil every other letter of the file
 * @param firstStray the offset in the text of the first character that shows it
 * @param coding the name of the charset in a coding line
 * @param sure whether the text can be trusted
 */
record BrokenUtf8(String text, Charset charset, int firstStray, String coding, boolean sure) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** Windows-1252 text forms a valid sequence by chance far more rarely than this. */
  private static final int STRAYS_PER_VALID_CHARACTER = 8;

  /** No other encoding forms this many, so such a file is UTF-8 whatever its strays are. */
  private static final int VALID_CHARACTERS_PER_STRAY = 4;

  /** The bytes that are left of one damaged character. */
  private static final int LONGEST_DAMAGE = 3;

  /** Null if the bytes are valid UTF-8 after all. */
  static @Nullable BrokenUtf8 scan(byte[] bytes) {
    String western = new String(bytes, WINDOWS);
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    BitSet strays = new BitSet();
    while (decoder.decode(in, out, true).isError()) {
      strays.set(out.position());
      out.put(western.charAt(in.position()));
      in.get();
    }
    if (strays.isEmpty()) {
      return null;
    }
    String mixed = out.flip().toString();
    int count = strays.cardinality();
    long valid = mixed.chars().filter(c -> c > 0x7F).count() - count;
    boolean utf8 = valid >= (long) count * VALID_CHARACTERS_PER_STRAY;
    if (valid * STRAYS_PER_VALID_CHARACTER >= count) {
      boolean sure =
          (utf8 && count <= LONGEST_DAMAGE)
              || new WesternText(aroundStrays(mixed, strays)).looksRight();
      if (sure || utf8) {
        return new BrokenUtf8(mixed, UTF_8, strays.nextSetBit(0), "utf-8", sure);
      }
    }
    int first = 0;
    while (bytes[first] >= 0) {
      first++;
    }
    WesternText words = new WesternText(western);
    if (words.looksRight()) {
      return new BrokenUtf8(western, WINDOWS, first, "windows-1252", true);
    }
    EncodingGuess guess = EncodingGuess.of(bytes, words.lookalike());
    return new BrokenUtf8(
        new String(bytes, guess.charset()), guess.charset(), first, guess.coding(), guess.sure());
  }

  /** A warning, or an error if the reading is not sure. */
  Problem problem(Location at) {
    String message;
    if (charset.equals(UTF_8)) {
      message =
          "this UTF-8 file has bytes that are not UTF-8, first here; "
              + (sure ? "they were read as Windows-1252, so check them" : "retype that text")
              + " and save the file as UTF-8";
    } else {
      String name = coding.startsWith("windows") ? "W" + coding.substring(1) : charset.name();
      message =
          (sure
                  ? "this file is not UTF-8 and was read as " + name
                  : "this file is not UTF-8, and its encoding is uncertain, though it may be "
                      + name)
              + "; save it as UTF-8"
              + codingLineAdvice(at.file());
    }
    return sure
        ? Problem.warning(ProblemKind.ENCODING, at, message)
        : Problem.error(ProblemKind.ENCODING, at, message);
  }

  private String codingLineAdvice(Path file) {
    String name = Strings.lower(file.toString());
    String comment =
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "bib" -> "%";
          case "el" -> ";;";
          default -> "#";
        };
    return name.endsWith(".json") || name.endsWith(".csl") || name.endsWith(".xml")
        ? ""
        : ", or name its encoding on the first line: `"
            + comment
            + " -*- coding: "
            + coding
            + " -*-`";
  }

  /** The text with a stand-in for each valid character, so that only the strays are judged. */
  private static String aroundStrays(String mixed, BitSet strays) {
    char[] text = mixed.toCharArray();
    for (int at = 0; at < text.length; at++) {
      char c = text[at];
      if (c > 0x7F && !strays.get(at)) {
        if (c <= 0x17F && Character.isLetter(c)) {
          text[at] = Character.isUpperCase(c) ? 'E' : 'e';
        } else {
          boolean punctuation = c >= 0x2000 && c < 0x2070;
          text[at] = punctuation ? ' ' : '\0';
        }
      }
    }
    return new String(text);
  }
}

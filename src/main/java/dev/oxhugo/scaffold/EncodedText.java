package dev.oxhugo.scaffold;

import dev.oxhugo.io.decode.TextDecoder;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A file's bytes beside its text, for adding lines without touching the bytes that are there. */
final class EncodedText {
  private final byte[] bytes;
  private final Charset charset;
  private final FileSource source;

  EncodedText(Path file, byte[] bytes) {
    this.bytes = bytes;
    this.charset = TextDecoder.charsetForAdding(bytes);
    this.source = TextDecoder.decode(file, bytes, new Problems());
  }

  String text() {
    return source.text();
  }

  /**
   * The bytes with some text added in the file's encoding and with its line ends.
   *
   * @param offset the start of a line in {@link #text}, or its end
   */
  byte[] with(int offset, String added) {
    checkEncodable(added);
    String lineEnd = "\n";
    int at = 0;
    // Lone returns that end no line are still in the text.
    List<String> ends =
        text().indexOf('\r') < 0 ? List.of("\r\n", "\n", "\r") : List.of("\r\n", "\n");
    List<byte[]> encodedEnds = ends.stream().map(end -> end.getBytes(charset)).toList();
    int unit = encodedEnds.get(1).length;
    long lines = text().chars().limit(offset).filter(c -> c == '\n').count();
    // The line before the new text sets the style, or the first line if there is none before.
    for (long left = Math.max(lines, 1); left > 0 && at < bytes.length; ) {
      int found = indexOfPrefix(encodedEnds, at);
      at += found < 0 ? unit : encodedEnds.get(found).length;
      if (found >= 0) {
        lineEnd = ends.get(found);
        left--;
      }
    }
    int lineStart = lines == 0 ? markLength() : at;
    int split = offset == text().length() ? bytes.length : lineStart;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, split);
    out.writeBytes(added.replace("\n", lineEnd).getBytes(charset));
    out.write(bytes, split, bytes.length - split);
    byte[] result = out.toByteArray();
    checkReadsAs(text().substring(0, offset) + added + text().substring(offset), result);
    return result;
  }

  private int markLength() {
    byte[] mark = "\uFEFF".getBytes(charset);
    return charset.name().startsWith("UTF") && indexOfPrefix(List.of(mark), 0) == 0
        ? mark.length
        : 0;
  }

  private int indexOfPrefix(List<byte[]> candidates, int at) {
    for (int i = 0; i < candidates.size(); i++) {
      byte[] sought = candidates.get(i);
      int end = Math.min(at + sought.length, bytes.length);
      if (Arrays.equals(bytes, at, end, sought, 0, sought.length)) {
        return i;
      }
    }
    return -1;
  }

  private void checkEncodable(String added) {
    if (!charset.canEncode()) {
      throw refusal("oxhugo cannot write " + charset.name());
    }
    CharsetEncoder encoder = charset.newEncoder();
    for (int c : added.codePoints().toArray()) {
      String character = Character.toString(c);
      if (!encoder.canEncode(character)) {
        throw refusal(
            String.format(
                Locale.ROOT,
                "this file is in %s, which cannot hold `%s` (U+%04X)",
                charset.name(),
                character,
                c));
      }
    }
  }

  /** An encoding that was only guessed could be guessed otherwise once the file has grown. */
  private void checkReadsAs(String expected, byte[] result) {
    if (!TextDecoder.decode(source.file(), result, new Problems()).text().equals(expected)) {
      throw refusal("the new post would change how this file's encoding or line ends are read");
    }
  }

  private ProblemException refusal(String reason) {
    return new ProblemException(
        ProblemKind.ENCODING,
        Location.startOf(source.file()),
        reason + "; save the file as UTF-8, or give the post its own with --as-file");
  }
}

package dev.oxhugo.io.decode;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The best reading of bytes that are not all UTF-8.
 *
 * @param firstStray the offset in the text of the first character that shows it
 * @param mostlyUtf8 whether only the stray bytes were read as Windows-1252, so that one pasted
 *     quotation mark does not spoil every other letter of the file
 */
record BrokenUtf8(String text, int firstStray, boolean mostlyUtf8) {
  /** Windows-1252 text forms a valid sequence by chance far more rarely than this. */
  private static final int STRAYS_PER_VALID_CHARACTER = 8;

  /** Null if the bytes are valid UTF-8 after all. */
  static @Nullable BrokenUtf8 scan(byte[] bytes) {
    String windows = windowsCharacters();
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int strays = 0;
    int firstByte = 0;
    int firstChar = 0;
    while (decoder.decode(in, out, true).isError()) {
      if (strays++ == 0) {
        firstByte = in.position();
        firstChar = out.position();
      }
      out.put(windows.charAt(in.get() & 0xFF));
    }
    if (strays == 0) {
      return null;
    }
    char[] text = out.array();
    long valid = -strays;
    for (int at = 0; at < out.position(); at++) {
      valid += text[at] > 0x7F ? 1 : 0;
    }
    if (valid * STRAYS_PER_VALID_CHARACTER >= strays) {
      return new BrokenUtf8(new String(text, 0, out.position()), firstChar, true);
    }
    for (int at = 0; at < bytes.length; at++) {
      text[at] = windows.charAt(bytes[at] & 0xFF);
    }
    return new BrokenUtf8(new String(text), firstByte, false);
  }

  private static String windowsCharacters() {
    byte[] all = new byte[256];
    for (int value = 0; value < all.length; value++) {
      all[value] = (byte) value;
    }
    return new String(all, Charset.forName("windows-1252"));
  }
}

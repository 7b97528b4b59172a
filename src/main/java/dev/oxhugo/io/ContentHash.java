package dev.oxhugo.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells whether a file was edited: two different CRCs and the length. The JVM computes them in
 * hardware from its first moment, where SHA-256 would add tens of milliseconds to each run.
 */
public final class ContentHash {
  public static final String ALGORITHM = "crc32c-crc32-length";
  private static final int LARGEST_BUFFER = 64 << 10;

  private final CRC32C castagnoli = new CRC32C();
  private final CRC32 ieee = new CRC32();
  private long length;

  private ContentHash() {}

  public static String of(byte[] bytes) {
    ContentHash hash = new ContentHash();
    hash.add(bytes, bytes.length);
    return hash.text();
  }

  public static String of(File file) throws IOException {
    return copying(file, OutputStream.nullOutputStream());
  }

  public static String copying(File file, OutputStream out) throws IOException {
    ContentHash hash = new ContentHash();
    try (InputStream in = new FileInputStream(file)) {
      byte[] buffer = new byte[Math.max(512, Math.min(in.available(), LARGEST_BUFFER))];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        hash.add(buffer, count);
        out.write(buffer, 0, count);
      }
    }
    return hash.text();
  }

  public static boolean isWellFormed(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean digit = (c >= '0' && c <= '9') || (at < 17 && c >= 'a' && c <= 'f');
      if ((at == 8 || at == 17) ? c != '-' : !digit) {
        return false;
      }
    }
    return text.length() > 18;
  }

  /** The length of the file that has this hash, or -1 if the text is no hash. */
  public static long lengthIn(String hash) {
    return isWellFormed(hash) ? Long.parseLong(hash.substring(18)) : -1;
  }

  private void add(byte[] bytes, int count) {
    castagnoli.update(bytes, 0, count);
    ieee.update(bytes, 0, count);
    length += count;
  }

  private String text() {
    return hex(castagnoli.getValue()) + '-' + hex(ieee.getValue()) + '-' + length;
  }

  private static String hex(long crc) {
    return Long.toHexString(crc | (1L << 32)).substring(1);
  }
}

package dev.oxhugo.io.photo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** A PNG is a row of chunks, each with its length, its type, its data and a checksum. */
final class PngChunks {
  private static final int FIRST_CHUNK = 8;
  private static final int MOST_INFLATED_BYTES = 16 << 20;

  /** By its letter case, a private chunk, which every decoder skips. */
  private static final byte[] IGNORED_TYPE = "voId".getBytes(StandardCharsets.US_ASCII);

  private PngChunks() {}

  static Erasure erase(byte[] png) {
    ByteBuffer bytes = ByteBuffer.wrap(png);
    Erasure result = Erasure.NEEDLESS;
    for (int at = FIRST_CHUNK, end; at + 12 <= png.length; at = end + 4) {
      end = (int) Math.min(png.length - 4, at + 8 + Integer.toUnsignedLong(bytes.getInt(at)));
      String type = new String(png, at + 4, 4, StandardCharsets.ISO_8859_1);
      Erasure ofChunk =
          switch (type) {
            case "eXIf", "exIf" -> Exif.erase(png, at + 8, end);
            case "tEXt", "zTXt", "iTXt" -> inText(png, type, at + 8, end);
            default -> Erasure.NEEDLESS;
          };
      if (ofChunk != Erasure.NEEDLESS) {
        CRC32 checksum = new CRC32();
        checksum.update(png, at + 4, end - at - 4);
        bytes.putInt(end, (int) checksum.getValue());
      }
      result = result.and(ofChunk);
    }
    return result;
  }

  /** Text that is compressed or in hexadecimal cannot be edited in its place, so all of it goes. */
  private static Erasure inText(byte[] png, String type, int from, int to) {
    String chunk = new String(png, from, to - from, StandardCharsets.ISO_8859_1);
    int afterKeyword = chunk.indexOf('\0') + 1;
    int compressed = -1;
    if (type.equals("zTXt")) {
      compressed = afterKeyword + 1;
    } else if (type.equals("iTXt") && chunk.startsWith("\1", afterKeyword)) {
      // A language and the keyword in that language come first.
      compressed = chunk.indexOf('\0', chunk.indexOf('\0', afterKeyword + 2) + 1) + 1;
    }
    if (chunk.startsWith("XML:") && compressed < 0) {
      return Xmp.erase(png, from, to);
    }
    // ImageMagick keeps metadata under the last two.
    boolean isProfile = chunk.startsWith("Raw profile type");
    if (chunk.startsWith("exif:GPS")
        || ((isProfile || chunk.startsWith("XML:"))
            && mayHavePosition(
                png, from + Math.max(compressed, afterKeyword), to, compressed >= 0, isProfile))) {
      ByteBuffer.wrap(png).put(from - 4, IGNORED_TYPE).put(from, new byte[to - from]);
      return Erasure.DONE;
    }
    return Erasure.NEEDLESS;
  }

  private static boolean mayHavePosition(
      byte[] png, int from, int to, boolean compressed, boolean isProfile) {
    ByteArrayInputStream stored = new ByteArrayInputStream(png, from, to - from);
    try (var in = compressed ? new InflaterInputStream(stored) : stored) {
      byte[] text = in.readNBytes(MOST_INFLATED_BYTES);
      byte[] data = isProfile ? profile(text) : text;
      return Exif.erase(data, 0, data.length).and(Xmp.erase(data, 0, data.length))
          != Erasure.NEEDLESS;
    } catch (IOException | IllegalArgumentException damaged) {
      return true;
    }
  }

  /** Its name and its length stand before its lines of digits. */
  private static byte[] profile(byte[] text) {
    String[] parts =
        new String(text, StandardCharsets.ISO_8859_1).replace('\0', ' ').strip().split("\\s+", 3);
    return HexFormat.of().parseHex(parts[parts.length - 1].replace("\n", ""));
  }
}

package dev.oxhugo.io.photo;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.InputReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Erases the position in a photo's Exif and XMP. It overwrites bytes and moves none, so the pixels,
 * the orientation, the colour profile and every offset stay as they are.
 *
 * <p>No library does that: Commons Imaging rewrites JPEG alone, and needs {@code java.desktop}.
 */
public final class PhotoLocation {
  /** How many bytes {@link #isPhoto} needs. */
  public static final int SIGNATURE_BYTES = 12;

  private static final String JPEG = "\u00ff\u00d8\u00ff";
  private static final String PNG = "\u0089PNG";
  private static final int JPEG_HEADER_BYTES = 256 << 10;
  private static final int APP1 = 0xe1;
  private static final int START_OF_SCAN = 0xda;

  private PhotoLocation() {}

  /** Whether a file that starts so is a JPEG, PNG, WebP, TIFF, HEIC or AVIF. */
  public static boolean isPhoto(byte[] start) {
    return isJpeg(start)
        || has(start, 0, PNG)
        || isWebp(start)
        || Exif.startsAt(start, 0)
        || isHeif(start);
  }

  /** Whether a file is a photo with a position. Of a JPEG, only the metadata need be read. */
  public static boolean isIn(Path file, Disk disk) {
    byte[] bytes = disk.firstBytes(file, JPEG_HEADER_BYTES);
    if (bytes.length == JPEG_HEADER_BYTES && isPhoto(bytes) && !isJpeg(bytes)) {
      bytes = disk.firstBytes(file, (int) InputReader.MOST_BYTES);
    }
    return erase(bytes) != Erasure.NEEDLESS;
  }

  /** Changes the array. */
  public static Erasure erase(byte[] photo) {
    if (isJpeg(photo)) {
      return inJpeg(photo);
    } else if (has(photo, 0, PNG)) {
      return PngChunks.erase(photo);
    } else if (isWebp(photo)) {
      return inWebp(photo);
    } else if (isHeif(photo)) {
      return anywhere(photo, 0);
    }
    return Exif.startsAt(photo, 0)
        ? Exif.erase(photo, 0, photo.length).and(anywhere(photo, 0))
        : Erasure.NEEDLESS;
  }

  private static boolean isJpeg(byte[] start) {
    return has(start, 0, JPEG);
  }

  private static boolean isWebp(byte[] start) {
    return has(start, 0, "RIFF") && has(start, 8, "WEBP");
  }

  private static boolean isHeif(byte[] start) {
    return has(start, 4, "ftyphei") || has(start, 4, "ftypmif") || has(start, 4, "ftypavi");
  }

  private static Erasure inJpeg(byte[] photo) {
    ByteBuffer bytes = ByteBuffer.wrap(photo);
    Erasure result = Erasure.NEEDLESS;
    int at = 2;
    while (at + 4 <= photo.length && (photo[at + 1] & 0xff) != START_OF_SCAN) {
      if (photo[at] != (byte) 0xff || photo[at + 1] == (byte) 0xff) {
        at++; // Decoders pass over padding between segments.
        continue;
      }
      int end = Math.min(photo.length, at + 2 + bytes.getChar(at + 2));
      if ((photo[at + 1] & 0xff) == APP1 && end > at + 4) {
        boolean exif = has(photo, at + 4, Exif.PREFIX);
        result = result.and(exif ? Exif.erase(photo, at + 4, end) : Xmp.erase(photo, at + 4, end));
      }
      at = end;
    }
    // A phone appends further pictures and a video, which have the position too.
    return result == Erasure.NEEDLESS ? result : result.and(anywhere(photo, at));
  }

  private static Erasure inWebp(byte[] photo) {
    ByteBuffer bytes = ByteBuffer.wrap(photo).order(ByteOrder.LITTLE_ENDIAN);
    Erasure result = Erasure.NEEDLESS;
    for (int at = SIGNATURE_BYTES, end; at + 8 <= photo.length; at = end + end % 2) {
      end = (int) Math.min(photo.length, at + 8 + Integer.toUnsignedLong(bytes.getInt(at + 4)));
      if (has(photo, at, "EXIF")) {
        result = result.and(Exif.erase(photo, at + 8, end));
      } else if (has(photo, at, "XMP ")) {
        result = result.and(Xmp.erase(photo, at + 8, end));
      }
    }
    return result;
  }

  /** Finds metadata by how it starts, whatever holds it. */
  private static Erasure anywhere(byte[] photo, int from) {
    Erasure result = Erasure.NEEDLESS;
    int xmpStart = -1;
    for (int at = from; at < photo.length; at++) {
      byte first = photo[at];
      if (first == 'E'
          && has(photo, at, Exif.PREFIX)
          && Exif.startsAt(photo, at + Exif.PREFIX.length())) {
        result = result.and(Exif.erase(photo, at, photo.length));
      } else if (first == '<' && has(photo, at, "<rdf:RDF")) {
        xmpStart = at;
      } else if (first == '<' && xmpStart >= 0 && has(photo, at, "</rdf:RDF")) {
        result = result.and(Xmp.erase(photo, xmpStart, at));
        xmpStart = -1;
      } else if (first == (byte) 0xa9 && has(photo, at, "\u00a9xyz")) {
        result = result.and(inVideo(photo, at));
      }
    }
    return result;
  }

  /** The box has its size, its name, the length of its text, a language and the text. */
  private static Erasure inVideo(byte[] photo, int name) {
    ByteBuffer bytes = ByteBuffer.wrap(photo);
    int length = name >= 4 && name + 8 <= photo.length ? bytes.getChar(name + 4) : photo.length;
    if (name + 8L + length > photo.length || bytes.getInt(name - 4) != 12 + length) {
      return Erasure.NEEDLESS;
    }
    bytes.put(name, "free".getBytes(StandardCharsets.US_ASCII)).put(name + 4, new byte[4 + length]);
    return Erasure.DONE;
  }

  static boolean has(byte[] bytes, int at, String latin1) {
    for (int i = 0; i < latin1.length(); i++) {
      if (at + i >= bytes.length || bytes[at + i] != (byte) latin1.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}

package dev.oxhugo.io.photo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/**
 * Exif is a TIFF file: directories, each a count and then entries of 12 bytes. One entry of the
 * first directory points to that of the GPS.
 */
final class Exif {
  static final String PREFIX = "Exif\0\0";

  private static final int ENTRY_BYTES = 12;
  private static final int GPS_DIRECTORY = 0x8825;

  /** The latitude and longitude of the camera and of its subject, and the name of the area. */
  private static final Set<Integer> POSITION_TAGS = Set.of(2, 4, 20, 22, 28);

  private Exif() {}

  static boolean startsAt(byte[] bytes, int at) {
    return PhotoLocation.has(bytes, at, "II*\0") || PhotoLocation.has(bytes, at, "MM\0*");
  }

  /** The range may start with the {@link #PREFIX}. */
  static Erasure erase(byte[] bytes, int from, int to) {
    int start = PhotoLocation.has(bytes, from, PREFIX) ? from + PREFIX.length() : from;
    if (start >= to || !startsAt(bytes, start)) {
      return Erasure.NEEDLESS;
    }
    ByteBuffer tiff = ByteBuffer.wrap(bytes, start, to - start).slice();
    tiff.order(bytes[start] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    try {
      int first = tiff.getInt(4);
      for (int entry = first + 2; entry < end(tiff, first); entry += ENTRY_BYTES) {
        if (tiff.getChar(entry) == GPS_DIRECTORY && hasPosition(tiff, tiff.getInt(entry + 8))) {
          int gps = tiff.getInt(entry + 8);
          remove(tiff, first, entry);
          return clear(tiff, gps);
        }
      }
      return Erasure.NEEDLESS;
    } catch (IndexOutOfBoundsException damaged) {
      return Erasure.INCOMPLETE;
    }
  }

  private static int end(ByteBuffer tiff, int directory) {
    return directory + 2 + ENTRY_BYTES * tiff.getChar(directory);
  }

  /** A camera with no fix writes the directory too. */
  private static boolean hasPosition(ByteBuffer tiff, int gps) {
    for (int entry = gps + 2; gps != 0 && entry < end(tiff, gps); entry += ENTRY_BYTES) {
      if (POSITION_TAGS.contains((int) tiff.getChar(entry))) {
        return true;
      }
    }
    return false;
  }

  /** A value of more than four bytes lies outside its entry. */
  private static Erasure clear(ByteBuffer tiff, int directory) {
    Erasure result = Erasure.DONE;
    int end = end(tiff, directory);
    for (int entry = directory + 2; entry < end; entry += ENTRY_BYTES) {
      long size =
          bytesOfType(tiff.getChar(entry + 2)) * Integer.toUnsignedLong(tiff.getInt(entry + 4));
      long value = Integer.toUnsignedLong(tiff.getInt(entry + 8));
      if (size > 4 && value + size > tiff.limit()) {
        result = Erasure.INCOMPLETE;
      } else if (size > 4) {
        tiff.put((int) value, new byte[(int) size]);
      }
    }
    tiff.put(directory, new byte[end - directory]);
    return result;
  }

  private static int bytesOfType(int type) {
    return switch (type) {
      case 3, 8 -> 2; // short
      case 4, 9, 11 -> 4; // long, float
      case 5, 10, 12 -> 8; // rational, double
      default -> 1;
    };
  }

  /** The later entries move up, and so does the offset of the next directory, which ends them. */
  private static void remove(ByteBuffer tiff, int directory, int entry) {
    byte[] rest = new byte[end(tiff, directory) + 4 - entry];
    tiff.get(entry + ENTRY_BYTES, rest, 0, rest.length - ENTRY_BYTES);
    tiff.put(entry, rest);
    tiff.putChar(directory, (char) (tiff.getChar(directory) - 1));
  }
}

package dev.oxhugo.io.photo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Builds photos that have real metadata around a word in the place of their pixels. */
public final class Photos {
  static final String PIXELS = "pixels";

  /** The seconds of both coordinates, which no cleaned file may hold. */
  static final String SECONDS = "SECS";

  static final String XMP =
      """
      <x:xmpmeta xmlns:x="adobe:ns:meta/">
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
      <rdf:Description rdf:about="" xmlns:exif="http://ns.adobe.com/exif/1.0/"
       xmlns:xmp="http://ns.adobe.com/xap/1.0/" exif:GPSLatitude="54,SECSN" xmp:Label="Latitude">
      <exif:GPSLongitude>8,SECSE</exif:GPSLongitude><exif:GPSAltitude/>
      </rdf:Description></rdf:RDF></x:xmpmeta>""";

  private Photos() {}

  public static byte[] locatedJpeg() {
    return jpeg(Exif.PREFIX + exif(ByteOrder.BIG_ENDIAN));
  }

  /** With an orientation before the pointer to the GPS directory, and an ISO speed after it. */
  static String exif(ByteOrder order) {
    ByteBuffer tiff = ByteBuffer.allocate(152).order(order);
    tiff.put(bytes(order == ByteOrder.BIG_ENDIAN ? "MM\0*" : "II*\0")).putInt(8).putChar((char) 3);
    entry(tiff, 0x0112, 3, 1).putChar((char) 6).putChar((char) 0);
    entry(tiff, 0x8825, 4, 1).putInt(50);
    entry(tiff, 0x8827, 3, 1).putChar((char) 200).putChar((char) 0);
    tiff.putInt(0).putChar((char) 4);
    entry(tiff, 1, 2, 2).put(bytes("N\0\0\0"));
    entry(tiff, 2, 5, 3).putInt(104);
    entry(tiff, 3, 2, 2).put(bytes("E\0\0\0"));
    entry(tiff, 4, 5, 3).putInt(128);
    tiff.putInt(0);
    for (int degrees : new int[] {54, 8}) {
      tiff.putInt(degrees).putInt(1).putInt(30).putInt(1).put(bytes(SECONDS)).putInt(1 << 30);
    }
    return text(tiff.array());
  }

  private static ByteBuffer entry(ByteBuffer tiff, int tag, int type, int count) {
    return tiff.putChar((char) tag).putChar((char) type).putInt(count);
  }

  static byte[] jpeg(String... app1Segments) {
    StringBuilder file = new StringBuilder("\u00ff\u00d8");
    for (String segment : app1Segments) {
      file.append("\u00ff\u00e1").append(bigEndian(segment.length() + 2).substring(2));
      file.append(segment);
    }
    return bytes(file + "\u00ff\u00da\0\2" + PIXELS + "\u00ff\u00d9");
  }

  /** Each chunk is given as its type and its data. */
  static byte[] png(String... metadata) {
    return bytes(
        "\u0089PNG\r\n\u001a\n"
            + pngChunks("IHDR" + bigEndian(1) + bigEndian(1) + "\10\0\0\0\0", "IDAT" + PIXELS)
            + pngChunks(metadata)
            + pngChunks("IEND"));
  }

  static String pngChunks(String... chunks) {
    StringBuilder text = new StringBuilder();
    for (String chunk : chunks) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes(chunk));
      text.append(bigEndian(chunk.length() - 4)).append(chunk);
      text.append(bigEndian((int) checksum.getValue()));
    }
    return text.toString();
  }

  static byte[] webp(String... chunks) {
    StringBuilder body = new StringBuilder("WEBP");
    for (String chunk : chunks) {
      body.append(chunk, 0, 4).append(bigEndian(Integer.reverseBytes(chunk.length() - 4)));
      body.append(chunk.substring(4)).append(chunk.length() % 2 == 0 ? "" : "\0");
    }
    return bytes("RIFF" + bigEndian(Integer.reverseBytes(body.length())) + body);
  }

  static String deflated(String text) {
    Deflater deflater = new Deflater();
    deflater.setInput(bytes(text));
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] buffer = new byte[512]; !deflater.finished(); ) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return text(out.toByteArray());
  }

  static String bigEndian(int number) {
    return text(ByteBuffer.allocate(4).putInt(number).array());
  }

  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}

package dev.oxhugo.io.photo;

import static dev.oxhugo.io.photo.Photos.PIXELS;
import static dev.oxhugo.io.photo.Photos.SECONDS;
import static dev.oxhugo.io.photo.Photos.XMP;
import static dev.oxhugo.io.photo.Photos.bytes;
import static dev.oxhugo.io.photo.Photos.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import java.io.ByteArrayInputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The library metadata-extractor is the judge. */
class PhotoLocationTest {
  private static final String EXIF = Photos.exif(ByteOrder.LITTLE_ENDIAN);
  private static final String XMP_IN_JPEG = "http://ns.adobe.com/xap/1.0/\0" + XMP;

  static List<byte[]> located() {
    return List.of(
        Photos.jpeg(Exif.PREFIX + EXIF, XMP_IN_JPEG),
        Photos.jpeg(XMP_IN_JPEG, Exif.PREFIX + Photos.exif(ByteOrder.BIG_ENDIAN)),
        Photos.png("eXIf" + EXIF, "iTXtXML:com.adobe.xmp\0\0\0\0\0" + XMP),
        Photos.webp("ALPH" + PIXELS + "!", "EXIF" + EXIF, "XMP " + XMP),
        Photos.webp("ALPH" + PIXELS, "XMP " + XMP + " ", "EXIF" + Exif.PREFIX + EXIF));
  }

  private static Metadata read(byte[] photo) throws Exception {
    return ImageMetadataReader.readMetadata(new ByteArrayInputStream(photo));
  }

  @ParameterizedTest
  @MethodSource("located")
  void thePositionGoesAndAllElseStays(byte[] photo) throws Exception {
    assertThat(
            read(photo).getFirstDirectoryOfType(GpsDirectory.class).getGeoLocation().getLatitude())
        .isBetween(54.5, 54.6);

    assertThat(PhotoLocation.erase(photo)).isEqualTo(Erasure.DONE);

    Metadata left = read(photo);
    assertThat(text(photo)).doesNotContain(SECONDS).contains(PIXELS);
    assertThat(left.getDirectories()).noneMatch(Directory::hasErrors);
    assertThat(left.getDirectoriesOfType(GpsDirectory.class)).isEmpty();
    Directory camera = left.getFirstDirectoryOfType(ExifIFD0Directory.class);
    assertThat(camera.getInt(ExifIFD0Directory.TAG_ORIENTATION)).isEqualTo(6);
    assertThat(camera.getInt(ExifIFD0Directory.TAG_ISO_EQUIVALENT)).isEqualTo(200);
    assertThat(left.getFirstDirectoryOfType(XmpDirectory.class).getXmpProperties())
        .containsOnlyKeys("xmp:Label");
    assertThat(PhotoLocation.erase(photo)).isEqualTo(Erasure.NEEDLESS);
  }

  @Test
  void soItDoesFromThePicturesAndTheVideoThatAPhoneAppends() {
    String position = "+54." + SECONDS + "+008.5/";
    String video =
        Photos.bigEndian(12 + position.length())
            + "\u00a9xyz\0"
            + (char) position.length()
            + "en"
            + position;
    byte[] photo =
        bytes(
            text(Photos.locatedJpeg())
                + text(Photos.jpeg(Exif.PREFIX + EXIF, XMP_IN_JPEG))
                + video);
    assertThat(PhotoLocation.erase(photo)).isEqualTo(Erasure.DONE);
    assertThat(text(photo)).doesNotContain(SECONDS);
  }

  static List<String> pngText() {
    String profile = "\nexif\n 158\n" + HexFormat.of().formatHex(bytes(Exif.PREFIX + EXIF)) + "\n";
    return List.of(
        "tEXtexif:GPSLatitude\0" + SECONDS,
        "tEXtRaw profile type exif\0" + profile,
        "zTXtRaw profile type exif\0\0" + Photos.deflated(profile),
        "iTXtXML:com.adobe.xmp\0\1\0\0\0" + Photos.deflated(XMP));
  }

  @ParameterizedTest
  @MethodSource("pngText")
  void encodedTextOfAPngIsBlankedWhole(String chunk) {
    String other = "zTXtXML:com.adobe.xmp\0\0" + Photos.deflated("<x/>");
    byte[] photo = Photos.png(chunk, other);
    assertThat(PhotoLocation.erase(photo)).isEqualTo(Erasure.DONE);
    assertThat(photo).isEqualTo(Photos.png("voId" + "\0".repeat(chunk.length() - 4), other));
  }

  @Test
  void metadataThatIsCutShortMayStillTellThePosition() {
    assertThat(PhotoLocation.erase(Photos.jpeg(Exif.PREFIX + EXIF.substring(0, 140))))
        .isEqualTo(Erasure.INCOMPLETE);
    assertThat(PhotoLocation.erase(Photos.jpeg("<exif:GPSLatitude>54")))
        .isEqualTo(Erasure.INCOMPLETE);
  }

  @Test
  void aDamagedFileIsChangedOnlyIfThatIsReported() {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      for (byte[] whole : located()) {
        byte[] photo =
            Arrays.copyOf(whole, whole.length - random.nextInt(2) * random.nextInt(whole.length));
        for (int change = 0; change < 6; change++) {
          photo[random.nextInt(photo.length)] =
              (byte) (random.nextBoolean() ? -1 : random.nextInt());
        }
        byte[] before = photo.clone();
        if (PhotoLocation.erase(photo) == Erasure.NEEDLESS) {
          assertThat(photo).isEqualTo(before);
        }
      }
    }
  }
}

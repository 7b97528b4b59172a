package dev.oxhugo.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has Hugo resize the photos of a starter site that lies below a path. */
@Tag("programs")
class PhotosTest {
  /** An Exif segment whose one tag says that the camera was held upright. */
  private static final String ON_ITS_SIDE =
      "ffe10022457869660000" + "4d4d002a00000008" + "0001011200030000000100060000" + "00000000";

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws Exception {
    ScaffoldFolder desk = new ScaffoldFolder(folder);
    desk.succeed("init");
    desk.write("content-org/wide photo.jpg", jpeg(2000, 100, ""));
    desk.write("content-org/other.jpg", jpeg(2000, 100, ""));
    desk.write("content-org/narrowed.jpg", jpeg(2000, 100, ""));
    desk.write("content-org/turned.jpg", jpeg(100, 1000, ON_ITS_SIDE));
    desk.write("content-org/small.jpg", jpeg(40, 30, ""));
    desk.write("content-org/pointer.jpg", "version https://git-lfs.github.com/spec/v1\n");
    String both = "[[file:wide photo.jpg]]\n\nIn [[file:wide photo.jpg]] a line.\n";
    desk.write("content-org/static.org", "#+title: S\n" + both);
    desk.write(
        "content-org/bundle.org",
        "#+title: B\n#+hugo_bundle: bundle\n#+export_file_name: index\n" + both);
    desk.write("content-org/in/oxhugo.toml", "assets-dir = true\n");
    desk.write(
        "content-org/in/assets.org", "#+title: A\n" + both.replace("wide photo", "../other"));
    desk.write(
        "content-org/odd.org",
        """
        #+title: O
        [[file:turned.jpg]]

        [[file:small.jpg]]

        [[file:pointer.jpg]]

        #+attr_html: :width 400
        [[file:narrowed.jpg]]
        """);
    desk.succeed("export", "--strict");
    Programs.buildWithHugo(folder, "--baseURL", "https://example.org/blog/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"static", "bundle", "assets"})
  void aPhotoIsServedInSeveralSizes(String post) throws IOException {
    assertThat(images(post)).hasSize(2);
    for (Element image : images(post)) {
      assertThat(size(image)).isEqualTo("1600x80");
      assertThat(served(image.attr("src")).getWidth()).isEqualTo(1600);
      assertThat(image.attr("srcset").split(", ", -1)).hasSize(4);
      for (String choice : image.attr("srcset").split(", ", -1)) {
        assertThat(choice).endsWith(" " + served(choice.split(" ", -1)[0]).getWidth() + "w");
      }
    }
  }

  @Test
  void aPhotoOnItsSideIsTurned() throws IOException {
    Element turned = images("odd").get(0);
    assertThat(size(turned)).isEqualTo("1000x100");
    assertThat(served(turned.attr("src")).getHeight()).isEqualTo(100);
  }

  @Test
  void smallAndUnreadableImagesAreServedAsTheyAre() throws IOException {
    Elements images = images("odd");
    assertThat(images.get(1).attr("src")).isEqualTo("/blog/ox-hugo/small.jpg");
    assertThat(size(images.get(1))).isEqualTo("40x30");
    assertThat(images.get(2).attr("src")).isEqualTo("/blog/ox-hugo/pointer.jpg");
  }

  @Test
  void theWritersWidthStays() throws IOException {
    assertThat(size(images("odd").get(3))).isEqualTo("400x20");
  }

  private static String size(Element image) {
    return image.attr("width") + "x" + image.attr("height");
  }

  private static Elements images(String post) throws IOException {
    return Jsoup.parse(folder.resolve("public/posts/" + post + "/index.html"))
        .select("article img");
  }

  private static BufferedImage served(String address) throws IOException {
    assertThat(address).startsWith("/blog/");
    String path = address.substring("/blog/".length()).replace("%20", " ");
    return ImageIO.read(folder.resolve("public").resolve(path).toFile());
  }

  private static byte[] jpeg(int width, int height, String segment) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "jpg", plain);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(plain.toByteArray(), 0, 2);
    file.write(HexFormat.of().parseHex(segment));
    file.write(plain.toByteArray(), 2, plain.size() - 2);
    return file.toByteArray();
  }
}

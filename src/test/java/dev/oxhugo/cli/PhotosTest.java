package dev.oxhugo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.cli.Shell.Result;
import dev.oxhugo.io.photo.PhotoLocation;
import dev.oxhugo.io.photo.Photos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Photos that tell where they were taken. */
class PhotosTest extends BlogTestBase {
  private static final String ORIGINAL = "content-org/pier.jpg";
  private static final String COPY = "static/ox-hugo/pier.jpg";
  private static final String POST = "#+title: Pier\n[[file:pier.jpg]]\n";
  private static final String KEEP = "keep-photo-locations = true\n";

  private void put(String name, byte[] bytes) throws IOException {
    Path file = site.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  private static byte[] cleaned() {
    byte[] photo = Photos.locatedJpeg();
    PhotoLocation.erase(photo);
    assertThat(photo).isNotEqualTo(Photos.locatedJpeg());
    return photo;
  }

  @Test
  void theCopyLosesThePositionAndIsThenUpToDate() throws IOException {
    put(ORIGINAL, Photos.locatedJpeg());
    shell.write(BLOG, POST);
    assertThat(shell.run("export", "--strict").status()).isZero();
    assertThat(site.resolve(COPY)).hasBinaryContent(cleaned());
    assertThat(site.resolve(ORIGINAL)).hasBinaryContent(Photos.locatedJpeg());
    assertThat(shell.run("export", "--check"))
        .isEqualTo(new Result(0, "1 page: 1 unchanged\n", ""));

    shell.write(BLOG, "#+title: Pier\n");
    assertThat(shell.run("export", "--prune", "--strict").status()).isZero();
    assertThat(shell.exists(COPY)).isFalse();
  }

  @Test
  void anEarlierCopyWithThePositionIsReplaced() throws IOException {
    put(ORIGINAL, Photos.locatedJpeg());
    shell.write(BLOG, POST).write("oxhugo.toml", KEEP).run("export");
    assertThat(site.resolve(COPY)).hasBinaryContent(Photos.locatedJpeg());

    shell.write("oxhugo.toml", "");
    assertThat(shell.run("export", "--check").status()).isEqualTo(1);
    assertThat(shell.run("export").err()).isEmpty();
    assertThat(site.resolve(COPY)).hasBinaryContent(cleaned());
  }

  @Test
  void aCopyAndItsOriginalAreNoRivals() throws IOException {
    put(ORIGINAL, Photos.locatedJpeg());
    shell.write(BLOG, POST).run("export");
    shell.write("content-org/other.org", "#+title: Other\n[[file:../" + COPY + "]]\n");
    assertThat(shell.run("export").err()).isEmpty();
    assertThat(shell.read("content/posts/blog.md")).contains("\"/ox-hugo/pier.jpg\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/images/pier.jpg", "../static/images/pier.jpg"})
  void oneThatLiesInTheSiteIsLeftWithAWarning(String link) throws IOException {
    put("static/images/pier.jpg", Photos.locatedJpeg());
    shell.write(BLOG, "#+title: Pier\n[[file:" + link + "]]\n");
    assertThat(shell.run("export").err())
        .startsWith(BLOG + ":2:1: warning: ")
        .contains("[photo-location]");
    assertThat(site.resolve("static/images/pier.jpg")).hasBinaryContent(Photos.locatedJpeg());

    put("static/images/pier.jpg", cleaned());
    assertThat(shell.run("export").err()).isEmpty();
    put("static/images/pier.jpg", Photos.locatedJpeg());
    assertThat(shell.write("oxhugo.toml", KEEP).run("export").err()).isEmpty();
  }

  @Test
  void oneThatCannotBeCleanedIsWarnedOfEachTime() throws IOException {
    put(ORIGINAL, Arrays.copyOf(Photos.locatedJpeg(), 150));
    shell.write(BLOG, POST);
    for (int run = 0; run < 3; run++) {
      assertThat(shell.run("export").err()).contains("is damaged", "[photo-location]");
    }
  }
}

package dev.oxhugo.scaffold;

import static dev.oxhugo.scaffold.ScaffoldFolder.POSTS;
import static dev.oxhugo.scaffold.ScaffoldFolder.draft;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BytesTest {
  private ScaffoldFolder desk;

  @BeforeEach
  void makeSite(@TempDir Path folder) throws IOException {
    desk = ScaffoldFolder.withSite(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '', é語",
    "UTF-8, mark, é語",
    "UTF-16LE, mark, 上ਊ",
    "UTF-16BE, mark, 上ਊ",
    "UTF-16LE, '', é",
    "UTF-32LE, mark, é𝄞",
    "windows-1252, '', é€",
    "ISO-8859-1, latin-1, é",
    "KOI8-R, koi8-r, Ж",
    "Shift_JIS, shift_jis, 表",
    "ISO-2022-JP, iso-2022-jp, 表"
  })
  void keepsEncodingAndLineEnds(String encoding, String declared, String word) throws IOException {
    String head =
        declared.equals("mark")
            ? "\uFEFF"
            : declared.isEmpty() ? "" : "# -*- coding: " + declared + " -*-\n";
    String start = head + "* " + word + "\n";
    String end = "* Footnotes\n" + word;
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      Charset charset = Charset.forName(encoding);
      Path file = desk.write(POSTS, (start + end).replace("\n", lineEnd).getBytes(charset));
      desk.succeed("new", word, "--name", "one");
      String expected = start + "\n*" + draft(word, "one") + "\n" + end;
      assertThat(file).hasBinaryContent(expected.replace("\n", lineEnd).getBytes(charset));
    }
  }

  @Test
  void keepsMixedLineEndsAndAMissingLastOne() throws IOException {
    desk.write(POSTS, "* A\n* B\r\ntext");
    assertThat(desk.succeed("new", "One")).isEqualTo(POSTS + ":5\n");
    assertThat(desk.read(POSTS))
        .isEqualTo("* A\n* B\r\ntext" + ("\n\n*" + draft("One", "one")).replace("\n", "\r\n"));
  }

  @Test
  void aByteOrderMarkStaysFirst() throws IOException {
    desk.write(POSTS, "\uFEFF* Footnotes\r\n");
    assertThat(desk.succeed("new", "One")).isEqualTo(POSTS + ":1\n");
    assertThat(desk.read(POSTS))
        .isEqualTo(("\uFEFF*" + draft("One", "one") + "\n* Footnotes\n").replace("\n", "\r\n"));
  }

  @Test
  void keepsAStrayByteInUtf8() throws IOException {
    byte[] bytes = "* é?\n".getBytes(UTF_8);
    bytes[4] = (byte) 0x92;
    Path file = desk.write(POSTS, bytes);
    desk.succeed("new", "Ü");
    assertThat(Files.readAllBytes(file))
        .startsWith(bytes)
        .endsWith(draft("Ü", "ü").getBytes(UTF_8));
  }

  @Test
  void refusesWhatTheEncodingCannotHold() throws IOException {
    String text = "# -*- coding: latin-1 -*-\n";
    desk.write(POSTS, text);
    assertThat(desk.fail("new", "5 €")).contains("ISO-8859-1", "`€` (U+20AC)", "--as-file");
    assertThat(desk.read(POSTS)).isEqualTo(text);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsPermissionsAndASymbolicLink() throws IOException {
    Path real = desk.write("elsewhere/blog.org", "* A\n");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Files.createDirectory(desk.folder.resolve("content-org"));
    Path link = Files.createSymbolicLink(desk.folder.resolve(POSTS), real);
    desk.succeed("new", "One");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("* A\n\n*" + draft("One", "one"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void anEditInTheMeantimeIsNotOverwritten() throws IOException {
    Path file = desk.write(POSTS, "edited");
    FileEdit change = new FileEdit(file, "as read".getBytes(UTF_8), new byte[0], 1);
    assertThatThrownBy(change::apply).hasMessageContaining("changed while");
    assertThat(file).hasContent("edited");
  }
}

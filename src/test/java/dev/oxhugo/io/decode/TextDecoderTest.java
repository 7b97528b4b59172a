package dev.oxhugo.io.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final String TEXT = "#+title: Café “x”\n\n* One\n";

  private final Problems problems = new Problems();

  private String decode(String text, String charset) {
    return TextDecoder.decode(Path.of("a.org"), text.getBytes(Charset.forName(charset)), problems)
        .text();
  }

  private void assertOneWarning(int line, int column, String words) {
    assertThat(problems.toList()).hasSize(1);
    Problem problem = problems.toList().get(0);
    assertThat(List.of(problem.location().line(), problem.location().column()))
        .containsExactly(line, column);
    assertThat(problem.message()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void honoursAByteOrderMark(String charset) {
    assertThat(decode("\uFEFF" + TEXT.replace("\n", "\r\n"), charset)).isEqualTo(TEXT);
    assertThat(problems.toList()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void recognisesUtf16WithoutAMark(String charset) {
    for (String text :
        List.of(
            TEXT,
            "word",
            "* Привет, мир\n",
            "* 一\n" + "这是一段很长的中文。".repeat(300),
            "中文".repeat(40) + "\n" + TEXT)) {
      assertThat(decode(text, charset)).isEqualTo(text);
    }
    assertThat(problems.toList()).isEmpty();
  }

  @Test
  void leavesCleanTextAlone() {
    for (String text :
        List.of(
            "", "a", "no final newline", "a real \uFFFD", "one \0 zero byte", "ab\0c\0defgh\n\n")) {
      assertThat(decode(text, "UTF-8")).isEqualTo(text);
    }
    assertThat(problems.toList()).isEmpty();
  }

  @Test
  void unifiesLineEnds() {
    assertThat(decode("a\r\nb\rc\n\r\rd", "UTF-8")).isEqualTo("a\nb\nc\n\n\nd");
  }

  @ParameterizedTest
  @CsvSource({
    "latin-1-dos,ISO-8859-1,é",
    "iso-latin-2,ISO-8859-2,ł",
    "latin-9,ISO-8859-15,€",
    "cp1251,windows-1251,я",
    "chinese-gbk,GBK,中",
    "shift_jis,Shift_JIS,あ",
    "utf-8-with-signature-unix,UTF-8,é"
  })
  void honoursADeclaredCoding(String coding, String charset, String letter) {
    String header = "# -*- mode: org; coding: " + coding + " -*-\n" + letter;
    String trailer = letter + "\n# Local Variables:\n# coding: " + coding + "\n# End:\n";
    assertThat(decode(header, charset)).isEqualTo(header);
    assertThat(decode(trailer.replace('\n', '\r'), charset)).isEqualTo(trailer);
    assertThat(problems.toList()).isEmpty();
  }

  @Test
  void warnsOfAnUnknownCoding() {
    assertThat(decode("# -*- coding: no such! -*-\né", "UTF-8")).endsWith("é");
    assertOneWarning(1, 6, "unknown coding");
  }

  @Test
  void fallsBackToWindows1252() {
    assertThat(decode("\r\n" + TEXT, "windows-1252")).isEqualTo("\n" + TEXT);
    assertOneWarning(2, 13, "read as Windows-1252");
  }

  @Test
  void oneStrayByteSpoilsNothingElse() {
    String utf8 =
        new String("é 中\nit".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    assertThat(decode(utf8 + "\u0092s", "ISO-8859-1")).isEqualTo("é 中\nit’s");
    assertOneWarning(2, 3, "bytes that are not UTF-8");
  }

  @Test
  void anyBytesAreRefusedOrDecodeToTextWithoutCarriageReturns() {
    Random random = new Random(1);
    byte[] alphabet = {0, '\r', '\n', 'a', -1, -2, -17, -69, -65, -61, -87, -16, -97};
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = new byte[random.nextInt(10)];
      for (int at = 0; at < bytes.length; at++) {
        bytes[at] = alphabet[random.nextInt(alphabet.length)];
      }
      try {
        assertThat(TextDecoder.decode(Path.of("a"), bytes, problems).text()).doesNotContain("\r");
      } catch (ProblemException refused) {
        assertThat(refused.problem().kind()).isEqualTo(ProblemKind.ENCODING);
      }
    }
  }
}

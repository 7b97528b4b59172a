package dev.oxhugo.io.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oxhugo.cli.Shell;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is not UTF-8 is read rightly or fails. */
class LegacyEncodingsTest {
  private static final String HEAD = "#+title: Notes\n\n";
  private static final String RUSSIAN =
      "Вчера мы долго гуляли по старому городу и говорили о часах.";

  private final Problems problems = new Problems();

  private String decode(byte[] bytes) {
    return TextDecoder.decode(Path.of("a.org"), bytes, problems).text();
  }

  private static byte[] saved(String text, String coding) {
    Charset charset = new EmacsCoding(coding, 0).charset();
    assertThat(charset.newEncoder().canEncode(text)).isTrue();
    return text.getBytes(charset);
  }

  private String onlyMessage() {
    assertThat(problems.toList()).hasSize(1);
    return problems.toList().get(0).message();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "windows-1251 | " + RUSSIAN,
        "koi8-r       | " + RUSSIAN,
        "cp866        | " + RUSSIAN,
        "koi8-u       | Учора ми довго гуляли старим містом і говорили про годинники.",
        "windows-1253 | Χθες περπατήσαμε στην παλιά πόλη και μιλήσαμε για τα ρολόγια.",
        "gbk          | 昨天我们在老城里走了很久，一边走一边说着时间的问题。",
        "big5         | 昨天我們在老城裡走了很久，一邊走一邊說著時間的問題。",
        "shift_jis    | 昨日は古い町を長く歩いて、時計について話しました。",
        "cp932        | ①昨日は古い町を長く歩いて、時計について話しました。",
        "euc-jp       | 昨日は古い町を長く歩いて、時計について話しました。",
        "euc-kr       | 어제 우리는 오래된 도시를 걸으며 시계에 대해 이야기했습니다."
      })
  void aSentenceIsEnough(String coding, String sentence) {
    byte[] bytes = saved(HEAD + sentence, coding);
    assertThat(decode(bytes)).isEqualTo(HEAD + sentence);
    assertThat(onlyMessage()).endsWith("`# -*- coding: " + coding + " -*-`");
    assertThat(TextDecoder.charsetForAdding(bytes)).isEqualTo(new EmacsCoding(coding, 0).charset());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1251 | Привет
          windows-1251 | “One” — “two” — “three” — “four” — “five” — and Привет
          koi8-r       | Привет, мир
          gbk          | 你好，世界
          shift_jis    | こんにちは
          shift_jis    | 日本
          windows-1250 | Wczoraj był piękny dzień i poszliśmy do miasta.
          windows-1250 | Včera jsme šli přes náměstí a mluvili o hodinách.
          windows-1254 | Dün akşam eski şehirde yürüdük ve çok konuştuk.
          windows-1256 | مشينا أمس في المدينة القديمة
          """)
  void aGuessFailsAndNamesTheLineThatMendsIt(String coding, String words) {
    String line = "# -*- coding: " + coding + " -*-";
    assertThatThrownBy(() -> decode(saved(HEAD + words, coding)))
        .isInstanceOfSatisfying(
            ProblemException.class,
            failure -> assertThat(failure.problem().location().line()).isEqualTo(3))
        .hasMessageEndingWith("`" + line + "`");
    assertThat(decode(saved(line + "\n" + words, coding))).endsWith(words);
    assertThat(problems.toList()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "é",
        "à",
        "It’s “so”—or ‘so’… word“glued”on",
        "½ cup, 5 µm, 20 °C ±2, £5, 5€/m², 9 m³, H²O, 3×4, 1º, n° 2, § 3, © Acme™ • ¼–¾",
        "¿Qué? ¡Sí! El niño comió.",
        "« Où ça ? » L’élève a été créée à Noël, cœur naïf.",
        "Größe, ÄRGER und „Übermaß“: äöüß",
        "Não há ações sem razão.",
        "Þú átt að sýna það í dag.",
        "Blåbærsyltetøj på en ø.",
        "Hyvää päivää, jäätelöä!",
        "Così è la città: più bella, però.",
        "Søren, María, Molière and Nový had crème brûlée in São Paulo.",
        "Café and naïve, with àéîõü"
      })
  void westernTextIsWindows1252(String text) {
    assertThat(decode(saved(HEAD + text, "windows-1252"))).isEqualTo(HEAD + text);
    assertThat(onlyMessage()).contains("was read as Windows-1252");
  }

  @Test
  void aUtf8FileWithAPassageInAnotherScriptFails() {
    String bytes =
        new String(RUSSIAN.getBytes(UTF_8), ISO_8859_1)
            + "\n"
            + new String(saved("Привет", "windows-1251"), ISO_8859_1);
    assertThatThrownBy(() -> decode(bytes.getBytes(ISO_8859_1)))
        .hasMessageContaining("this UTF-8 file has bytes that are not UTF-8");
  }

  @Test
  void aCodingLineThatTheFileHasOutgrownIsPassedOver() {
    String text = "# -*- coding: koi8-r -*-\nмир";
    assertThat(decode(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(onlyMessage()).contains("was saved as UTF-8");
    assertThat(TextDecoder.charsetForAdding(text.getBytes(UTF_8))).isEqualTo(UTF_8);
  }

  @Test
  void aCodingLineThatCannotBeTrueFails() {
    assertThatThrownBy(() -> decode(saved("# -*- coding: euc-jp -*-\nこんにちは、世界", "shift_jis")))
        .hasMessageStartingWith("this file is not in EUC-JP");
  }

  @Test
  void jabRefsEncodingLineCounts() {
    assertThat(decode(saved("% Encoding: Cp1251\nя", "windows-1251"))).endsWith("я");
    assertThat(problems.toList()).extracting(Problem::message).isEmpty();
  }

  @Test
  void onlyThePostsThatNeedAnUncertainFileFail(@TempDir Path site) throws IOException {
    Shell shell =
        new Shell(site)
            .write("hugo.toml", "")
            .write("good.org", HEAD)
            .write("cites.org", HEAD + "#+bibliography: r.bib\n[cite:@k]\n");
    Files.write(site.resolve("bad.org"), saved(HEAD + "Привет", "windows-1251"));
    Files.write(site.resolve("r.bib"), saved("\n@book{k, author={Петров}}", "windows-1251"));
    assertThat(shell.run("export", "bad.org", "cites.org", "good.org").err())
        .contains("bad.org:3:1: error:", "r.bib:2:18: error:", "`% -*- coding: windows-1251 -*-`");
    assertThat(site.resolve("content/posts").toFile().list()).containsExactly("good.md");
  }
}

package dev.oxhugo.hugo.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigTextTest {
  /** What is added stands between « and ». */
  static Stream<Arguments> files() {
    return Stream.of(
        arguments("hugo.toml", "a = 1 # one«\n\n[markup.goldmark.renderer]\nunsafe = true\n»"),
        arguments(
            "hugo.toml", "\uFEFFa = 1\r\n«\r\n[markup.goldmark.renderer]\r\nunsafe = true\r\n»"),
        arguments(
            "hugo.toml",
            "[markup]\n  [markup.goldMark.renderer] # why\n«  unsafe = true\n»  xhtml = true\n[b]\n"),
        arguments(
            "hugo.toml",
            "[markup]\n«goldmark.renderer.unsafe = true\n»goldmark.renderer.xhtml = true\n"),
        arguments(
            "hugo.toml",
            "«markup.goldmark.renderer.unsafe = true\n»markup.goldmark.renderer.xhtml = true\n"),
        arguments("hugo.toml", "markup = {« goldmark.renderer.unsafe = true,» a = 1 }\n"),
        arguments(
            "hugo.toml",
            "a = '''\n[markup.goldmark.renderer]\n'''\n«\n[markup.goldmark.renderer]\nunsafe = true\n»"),
        arguments(
            "markup.toml", "[highlight]\nstyle = 'x'\n«\n[goldmark.renderer]\nunsafe = true\n»"),
        arguments(
            "markup.toml", "[markup.highlight]\n«\n[markup.goldmark.renderer]\nunsafe = true\n»"),
        arguments(
            "hugo.yaml",
            "# Mine\na: 1\n«markup:\n  goldmark:\n    renderer:\n      unsafe: true\n»"),
        arguments(
            "hugo.yaml",
            "t: 🙂\nmarkup: # why\n«    goldmark:\n      renderer:\n        unsafe: true\n»    # code\n    highlight: {}\n"),
        arguments(
            "hugo.yaml",
            "markup:\n  goldmark:\n«    renderer:\n      unsafe: true\n»    # later\nb: 2\n"),
        arguments("hugo.yaml", "markup: {goldmark: {«renderer: {unsafe: true}»}}\n"),
        arguments(
            "hugo.yaml",
            "---\n«markup:\n  goldmark:\n    renderer:\n      unsafe: true\n»a: 1\n...\n"),
        arguments(
            "hugo.json",
            "{«\n\t\"markup\": {\"goldmark\": {\"renderer\": {\"unsafe\": true}}},»\n\t\"a\": \"\\/\"\n}"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aValueIsOnlyInserted(String name, String text) {
    String before = text.replaceAll("(?s)«.*»", "");
    assertThat(new ConfigText(Path.of(name), before).with(HugoValue.UNSAFE))
        .isEqualTo(text.replaceAll("[«»]", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "hugo.toml, markup = 1",
    "hugo.toml, a = ",
    "hugo.yaml, 'markup: [1]'",
    "hugo.toml, # \uFFFD"
  })
  void aFileThatCannotTakeItIsLeftAlone(String name, String text) {
    assertThat(new ConfigText(Path.of(name), text).with(HugoValue.UNSAFE)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "hugo.toml, `unsafe = true` under [markup.goldmark.renderer]",
    "markup.toml, `unsafe = true` under [goldmark.renderer]",
    "config.yml, `unsafe: true` under markup > goldmark > renderer",
    "hugo.json, `\"unsafe\": true` under \"markup\" > \"goldmark\" > \"renderer\""
  })
  void adviceIsInTheFilesOwnFormat(String name, String advice) {
    assertThat(new ConfigText(Path.of(name), "").htmlDropped().message()).endsWith("set " + advice);
  }
}

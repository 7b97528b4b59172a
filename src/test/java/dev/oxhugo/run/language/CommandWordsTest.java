package dev.oxhugo.run.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommandWordsTest {
  @Test
  void quotesAndBackslashesKeepBlanksAsInAShell() {
    assertThat(CommandWords.split(" a\\ b  'c \\' \"d \\\" \\\\ \\e\"f '' it's", false))
        .containsExactly("a b", "c \\", "d \" \\ \\ef", "", "it's");
  }

  @Test
  void backslashesSeparateFoldersOnWindows() {
    assertThat(CommandWords.split("C:\\Python\\python.exe \"\\\\host\\my files\\a\" \\\"", true))
        .containsExactly("C:\\Python\\python.exe", "\\\\host\\my files\\a", "\"");
  }
}

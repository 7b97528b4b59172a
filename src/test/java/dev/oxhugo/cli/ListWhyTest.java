package dev.oxhugo.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code list --why} gives every post its verdict, the reason, and the line that decides it. */
class ListWhyTest extends BlogTestBase {
  @BeforeEach
  void writeOnePostOfEachKind() {
    shell
        .write(
            BLOG,
            post("Hello", "hello", "")
                + post("TODO Rye", "rye", "")
                + post("Spelt", "spelt\n:EXPORT_DATE: 2999-01-01", "")
                + post("Oats", "oats\n:EXPORT_HUGO_EXPIRYDATE: 2001-01-01", "")
                + "* Attic :noexport:\n*"
                + post("Barley", "barley", ""))
        .write("content-org/diary.org", "#+title: Diary\n#+filetags: :noexport:\n");
  }

  @Test
  void jsonHasEveryPostsVisibility() {
    Map<Object, Object> byTitle =
        items(shell.run("list", "--why", "--format", "json"), "posts").stream()
            .collect(toMap(post -> post.get("title"), post -> post.get("visibility")));
    assertThat(byTitle)
        .isEqualTo(
            Map.of(
                "Hello", "public",
                "Rye", "draft",
                "Spelt", "future",
                "Oats", "expired",
                "Barley", "private",
                "Diary", "private"));
  }

  @ParameterizedTest
  @CsvSource({
    "draft, TODO, blog.org:6",
    "future, 2999, blog.org:14",
    "expired, 2001, blog.org:20",
    "private, noexport, blog.org:23",
    "private, noexport, diary.org:2"
  })
  void textNamesTheReasonAndTheLineThatDecides(String verdict, String reason, String place) {
    assertThat(shell.run("list", "--why").out().lines())
        .anySatisfy(line -> assertThat(line).contains(verdict, reason, place));
  }

  @Test
  void aPlainListLeavesPrivatePostsOut() {
    assertThat(shell.run("list").out()).contains("hello").doesNotContain("barley", "diary");
  }
}

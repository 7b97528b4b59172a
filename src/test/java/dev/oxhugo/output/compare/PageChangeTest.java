package dev.oxhugo.output.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ stands for a line end. */
class PageChangeTest {
  @TempDir Path site;

  private PageChange change(String old, String fresh) {
    return new PageChange(
        new WrittenPage(old.replace('¶', '\n')),
        new WrittenPage(fresh.replace('¶', '\n')),
        HugoConfig.read(site, InputReader.unconfined(), new Problems()));
  }

  private String verdict(String old, String fresh) {
    return change(old, fresh).aspects().stream().map(Enum::name).findFirst().orElse("SAME");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          SAME         | Two *words*¶here.                      | Two _words_ here.
          SAME         | A <em>b</em> &amp; c --- d             | A _b_ & c &mdash; d
          SAME         | §## Tea time§                          | §## Tea time {#tea-time}§
          SAME         | [a]({{< relref "tea" >}})              | [a]({{<relref "/posts/tea.md">}})
          SAME         | A[^1]¶¶[^1]: Note.                     | A[^fn:1]¶¶[^fn:1]: Note.
          SAME         | {{<figure src="/a.png" alt="A">}}      | {{< figure alt="A" src="/a.png" >}}
          SAME         | - a¶- b                                | -   a¶-   b
          SAME         | ```¶a¶```                              | ```text¶a¶```
          MENDED       | ```nil¶a¶```                           | ```text¶a¶```
          MENDED       | ```c¶   a¶     b¶```                   | ```c¶a¶  b¶```
          MENDED       | 他说**“好”**了                          | 他说<strong>“好”</strong>了
          MENDED       | Text.                                  | <a id="t"></a>¶¶Text.
          MARKUP       | ```py¶if a:¶  b¶```                    | ```py¶if a:¶b¶```
          MENDED       | ![](~/pics/a.png)                      | ![](/ox-hugo/a.png)
          MARKUP       | ![](/pics/a.png)                       | ![](/ox-hugo/a.png)
          SAME         | {{< figure src="a" alt="A > b" >}}     | {{< figure src="a" alt=`A > b` >}}
          NEW_CONTENT  | §## Pot {#tea}§                        | §## Pot {#tea}¶¶tea§
          MARKUP       | > Wise words.                          | &gt; Wise words.
          MARKUP       | Press <kbd>q</kbd>.                    | Press &lt;kbd&gt;q&lt;/kbd&gt;.
          MARKUP       | {{< youtube x1 >}}                     | {{&lt; youtube x1 &gt;}}
          MARKUP       | **Bold**                               | \\*\\*Bold\\*\\*
          MARKUP       | §## A & B {#a-b}§                      | §## A &amp; B {#a-and-b}§
          MARKUP       | [a](https://example.org)               | a
          NEW_CONTENT  | One.¶¶Two.                             | Two.¶¶One.
          NEW_CONTENT  | a (b)                                  | a b
          MARKUP       | 一个句子                                | 一个¶句子
          MARKUP       | a<br />¶b                              | a¶b
          MARKUP       | a¶¶<!--more-->¶¶b                      | a¶¶b
          MARKUP       | 1. a¶2. b                              | 3. a¶4. b
          NEW_CONTENT  | Hot. Then stir.                        | Hot, _Then_ stir.
          LOST_CONTENT | One.¶¶By hand.                         | One.
          LOST_CONTENT | One. ![](/a.png)                       | One.
          NEW_CONTENT  | One.                                   | One, two.
          NEW_CONTENT  | The cat.                               | The dog.
          NEW_CONTENT  | One.                                   | One.¶¶{{< figure src="/b.png" >}}
          NEW_CONTENT  | [a](https://example.org/x)             | [a](https://example.org/y)
          """)
  void judgesBodies(String expected, String old, String fresh) {
    assertThat(verdict(old, fresh)).as(change(old, fresh).describe()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SAME         | tags = [2025, "a"]                 | tags = ["2025", "a"]
          SAME         | title = 2025-07-07                 | title = "2025-07-07"
          SAME         | date = 2024-03-05T10:00:00Z        | date = "2024-03-05T10:00:00+00:00"
          SAME         | a = 1¶draft = false                | a = 1
          DATES        | date = 2024-03-05T10:00:00+01:00   | date = 2024-03-05T10:00:00+09:00
          NEW_CONTENT  | date = 2024-03-05                  | date = 2024-04-05
          NEW_CONTENT  | slug = "a"                         | slug = "b"
          FRONT_MATTER | description = "Tea"                | description = "\\"Tea\\""
          FRONT_MATTER | author = ["Ann"]                   | author = ["Bo"]
          LOST_CONTENT | a = 1¶[cover]¶image = "c.png"      | a = 1
          MENDED       | title = " Tea "                    | title = "Tea"
          UNREADABLE   | date = "<2024-03-05 mar.>"         | date = 2024-03-05
          UNREADABLE   | a = b                              | a = "b"
          """)
  void judgesFrontMatter(String expected, String old, String fresh) {
    assertThat(verdict("+++¶" + old + "¶+++¶", "+++¶" + fresh + "¶+++¶")).isEqualTo(expected);
  }

  @Test
  void quotesWhatChangesAsItStandsInTheText() {
    assertThat(
            change("Boil the jam.¶¶Mind the hot pot, too.¶¶Cool it.", "Stir the jam.¶¶Cool it!")
                .describe())
        .isEqualTo("gains 1 word, as in `Stir`; loses 6 words, as in `Boil the`");
    assertThat(change("The jam.¶¶The pot is hot, too.¶¶Cool it.", "The jam.¶¶Cool it!").describe())
        .isEqualTo("loses 5 words, as in `The pot is hot, too.`");
  }

  @Test
  void aPageThatIsTooDeepToCompareCountsAsChanged() {
    assertThat(verdict("> ".repeat(20_000) + "a", "a")).isEqualTo("MARKUP");
  }

  @Test
  void yamlAndTomlCanSayTheSame() {
    assertThat(
            verdict(
                "---¶title: Tea¶date: 2024-03-05T10:00:00+01:00¶tags:¶  - a¶---¶",
                "+++¶title = \"Tea\"¶date = 2024-03-05T10:00:00+01:00¶tags = [\"a\"]¶+++¶"))
        .isEqualTo("SAME");
  }

  @Test
  void anEscapeCountsInMathThatTheSitePassesThrough() throws IOException {
    assertThat(verdict("$$a_1$$", "$$a\\_1$$")).isEqualTo("SAME");

    Files.writeString(
        site.resolve("hugo.toml"),
        """
        [markup.goldmark.extensions.passthrough]
        enable = true
        delimiters.block = [['$$', '$$']]
        """);

    assertThat(verdict("$$a_1$$", "$$a\\_1$$")).isNotEqualTo("SAME");
  }
}

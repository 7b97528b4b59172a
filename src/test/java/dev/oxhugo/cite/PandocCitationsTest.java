package dev.oxhugo.cite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import dev.oxhugo.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("programs")
class PandocCitationsTest {
  private static final String ON = "#+hugo_pandoc_citations: t\n";

  @TempDir Path site;

  @BeforeAll
  static void needsPandoc() {
    Programs.assumeInstalled("pandoc");
  }

  @Test
  void formatsAndReportsUnknownKeys() throws IOException {
    CitingSite result =
        CitingSite.export(
            site, ON + "#+hugo_custom_front_matter: :link-citations true\nA [@mu]\nand [@nope].");
    assertThat(result.page())
        .contains("[Müller 2001](#ref-mu)", "## References {#references}")
        .doesNotContain("link-citations");
    assertThat(result.problems())
        .containsExactly("post.org:6: no bibliography has the key `nope`; add the entry");
  }

  @Test
  void codeKeepsItsLanguage() throws IOException {
    String blocks = "#+begin_src emacs-lisp\n(a)\n#+end_src\n#+begin_src shell\nls\n#+end_src\n";
    assertThat(CitingSite.export(site, ON + "A [@mu].\n" + blocks).body())
        .containsPattern("``` ?emacs-lisp\n\\(a\\)\n```")
        .containsPattern("``` ?shell\nls\n```");
  }

  @Test
  void theTextCannotNameFilesForPandoc() throws IOException {
    String block =
        "#+begin_export md\n---\ncsl: " + site.resolve("refs.bib") + "\n---\n#+end_export\n";
    CitingSite result = CitingSite.export(site, ON + block + "\nA [@mu].");
    assertThat(result.problems()).isEmpty();
    assertThat(result.body()).contains("(Müller 2001)");
  }

  @Test
  void saysThatPandocIsMissing() throws Exception {
    CitingSite.export(site, ON + "A [@mu].");
    ProcessBuilder command = new ProcessBuilder(Programs.oxhugo()).directory(site.toFile());
    command.command().addAll(List.of("export", "post.org"));
    command.environment().put("PATH", site.toString());
    Run run = Run.of(command);
    assertThat(run.status()).isOne();
    assertThat(run.output()).startsWith("post.org:3:1: error:").contains("pandoc");
  }

  @Test
  void linksTablesMathAndAnchorsComeThroughWhole() throws IOException {
    String text =
"""
A [@mu][fn::Note.] and \\[ \\{ b \\} \\] and =a\\[0\\]= and [[https://example.org][x [1] y]].

Many words come first, so that the line must end within [[#own][the text of]] \
@@hugo:[this long link that leads away]({{< relref "a_b_" >}})@@. Not {{% run %}}.
\\(a % why
= b\\) and [[https://example.org][lone [ one]] or ].
| Left | Right |
|-|
| WIDE | WIDE |
* Chosen
:PROPERTIES:
:CUSTOM_ID: own
:END:
* [[https://example.org][Linked]]
#+caption: After [@mu], in a caption that is long enough to be wrapped
[[https://example.org/a.png]]
#+begin_tip
- one
- two
#+end_tip
""";
    String wide = "many words ".repeat(8).strip();
    String body =
        CitingSite.export(site, ON + text.replace("WIDE", wide), "paired-shortcodes = ['%tip']")
            .body();
    assertThat(body.replaceAll("\\s+", " "))
        .contains(
            "[^fn:1] and ",
            "`a\\[0\\]`",
            "[x [1] y](https://example.org)",
            "[the text of](#own)",
            "[this long link that leads away]({{< relref \"a_b_\" >}})",
            "{&lbrace;% run %&rbrace;}",
            "| " + wide + " | " + wide + " |",
            "## Chosen {#own}",
            "{#linked}",
            "{{% tip %}} - one - two",
            "<div id=\"ref-mu\"",
            "[^fn:1]: Note.")
        .containsPattern("\\\\{2,3}\\[ \\\\{2}\\{ b \\\\{2}} \\\\{2,3}]");
    assertThat(body)
        .contains("After (Müller 2001), in a caption that is long enough to be wrapped\" >}}")
        .contains("% why\n")
        .containsPattern("lone\\s&#91;\\sone]\\(")
        .containsPattern("\n- +two");
  }

  @Test
  void codeCaptionsMathAndAlertsComeThroughWhole() throws IOException {
    String text =
"""
A [@mu] and \\(a_1 \\le b^2\\).
- Run
  #+begin_src sh
  cd x

  ls
  #+end_src

So.
#+begin_src python -n
pass
#+end_src
#+caption: A "b"
[[https://example.org/a.png]]
#+begin_note
Mind.
#+end_note
""";
    assertThat(CitingSite.export(site, ON + text, "alerts = true", "math = 'passthrough'").body())
        .contains(
            "(Müller 2001) and \\(a_1 \\le b^2\\).",
            "\n```python { linenos=true, linenostart=1 }\npass\n```\n",
            "</span>A \\\"b\\\"\" >}}",
            "> [!NOTE]\n>\n> Mind.")
        // Pandoc 3 indents an item's text by two columns.
        .containsPattern("\n( +)```sh\n\\1cd x\n\n\\1ls\n\\1```\n");
  }
}

package dev.oxhugo.run;

import static dev.oxhugo.Programs.assumeInstalled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What header arguments make of a block's inputs and of its result. */
class ResultFormsTest extends RunFixture {
  private static final String TABLE =
      "#+name: pegs\n| kind | count |\n|-\n| oak | 2 |\n| it's | 30 |\n\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      :cache no => echo two words => ```text/two words/```
      :cache no => echo a b; echo c d => | a | b |/|---|---|/| c | d |
      :cache no => echo 'a,"b,c"'; echo ',d|e' => | a | b,c      |/|---|----------|/|   | d&vert;e |
      :results output => echo a b; echo '* c' => ```text/a b/* c/```
      :results verbatim => echo a,b => ```text/a,b/```
      :results value => exit 3 => ```text/3/```
      :results output list => echo a b; echo c => -   a b/-   c
      :results raw => echo '*a*' => **a**
      :results drawer => echo '*a*' => **a**
      :results html => echo '<hr>' => <hr>
      :results output :wrap src json => echo '{}' => ```json/{}/```
      :results output :wrap quote => echo a => > a
      :results output :wrap example => echo '#+end_example' => ```text/#+end_example/```
      :cmdline a "b c" => echo "$2" => ```text/b c/```
      :var a=1 b = "$(x) 'y" => echo "$a$b" => ```text/1$(x) 'y/```
      :dir sub :mkdirp yes => basename "$PWD" => ```text/sub/```
      :results output :prologue "echo a" :epilogue "echo c" => echo b => ```text/a/b/c/```
      """)
  void aShellBlock(String header, String code, String lines) {
    assertThat(run(block("sh :exports results " + header, code)))
        .isEqualTo(lines.replace('/', '\n') + "\n");
  }

  @Test
  void tablesReachShellsAsTextOrArrays() {
    assumeInstalled("bash");
    assertThat(
            run(
                TABLE
                    + printing(":var t=pegs", "echo \"$t\"")
                    + printing(":var t=pegs[-1,0]", "echo \"$t\"")
                    + block(
                        "bash :exports results :var t=pegs n=pegs[,1]", "echo ${t[oak]} ${n[1]}")))
        .endsWith(fenced("oak\t2\nit's\t30") + "\n" + fenced("it's") + "\n" + fenced("2 30"));
  }

  @Test
  void pythonTakesAndReturnsTables() {
    assumeInstalled("python3");
    assertThat(
            run(
                TABLE
                    + block(
                        "python :exports results :var t=pegs :colnames yes",
                        "return [[k, n * 2] for k, n in t]")))
        .endsWith("| kind | count |\n|------|-------|\n| oak  | 4     |\n| it's | 60    |\n");
  }

  @Test
  void callsInlineBlocksAndNowebPassResultsOn() {
    assertThat(
            run(
                "#+name: twice\n"
                    + block("sh :exports none :var n=1", "echo $((n * 2))")
                    + "#+call: twice(n=twice(n=2))\n\n"
                    + "See call_twice(5), src_sh{echo a, b} {{{results(=old=)}}} and src_sh[:results raw]{echo /c/}.\n\n"
                    + block("sh :noweb yes :exports both", "echo <<twice(n=7)>>")))
        .isEqualTo(
            fenced("8") + "\nSee `10`, `a, b` and _c_.\n\n```sh\necho 14\n```\n\n" + fenced("14"));
  }

  @Test
  void aBlockThatIsNotRunStandsForItsStoredResult() {
    assertThat(
            run(
                "#+name: old\n"
                    + block("emacs-lisp :exports none", "(+ 1 2)")
                    + "#+RESULTS: old\n: 3\n\n"
                    + printing(":var n=old", "echo $n$n")))
        .isEqualTo(fenced("33"));
  }

  @Test
  void theBlocksOfASessionShareTheirState() {
    assertThat(
            run(
                block("sh :session :exports none", "x=1")
                    + printing(":session other", "echo \"[$x]\"")
                    + printing(":session", "x=$((x + 1)); echo $x")
                    + printing(":session", "cat; echo $x$x")))
        .isEqualTo(fenced("[]") + "\n" + fenced("2") + "\n" + fenced("22"));
  }

  @Test
  void aPythonSessionGivesTheValueOfItsLastExpression() {
    assumeInstalled("python3");
    assertThat(
            run(
                block("python :session s :exports none", "def f(n):\n\n    return n + 1")
                    + block("python :session s :exports results", "x = f(1)\nx * 2")
                    + block("python :session s :exports results :results output", "print('é', x)")))
        .isEqualTo(fenced("4") + "\n" + fenced("é 2"));
  }

  @Test
  void aFileIsWhatTheCodeWroteOrElseWhatItPrinted() {
    assertThat(
            run(
                "#+caption: One\n"
                    + block("sh :exports results :results file :file a.svg", "echo printed")
                    + block(
                        "sh :exports results :results file :file b.svg",
                        "echo written > b.svg; echo noise")
                    + block("sh :exports results :results file", "echo named > c.svg; echo c.svg")))
        .contains(
            "src=\"/ox-hugo/a.svg\" caption=",
            "One",
            "src=\"/ox-hugo/b.svg\"",
            "src=\"/ox-hugo/c.svg\"");
    assertThat(List.of("a", "b", "c"))
        .map(name -> shell.read("static/ox-hugo/" + name + ".svg"))
        .containsExactly("printed\n", "written\n", "named\n");
  }

  @Test
  void aFileKeepsItsFolderInABundle() {
    shell.write(
        "content-org/a.org",
        "#+title: A\n#+hugo_bundle: trip\n#+export_file_name: index\n"
            + block("sh :exports results :results file :file img/a.svg", "echo x"));
    shell.run("export", "--run");
    assertThat(shell.read("content/posts/trip/index.md")).contains("src=\"img/a.svg\"");
    assertThat(shell.read("content/posts/trip/img/a.svg")).isEqualTo("x\n");
  }

  @Test
  void aConfiguredLanguageGetsItsCodeAndVariables() {
    shell.write(
        "oxhugo.toml",
        """
        [run.shout]
        command = ["tr", "a-z", "A-Z"]
        [run.copy]
        command = ["sh", "-c", "(cat $0; echo $n {format}) > $1", "{input}", "{output}"]
        """);
    assertThat(
            run(
                block("shout :exports results", "hey")
                    + block("copy :file a.svg :var n=4", "drawn")))
        .isEqualTo(fenced("HEY") + "\n{{< figure src=\"/ox-hugo/a.svg\" >}}\n");
    assertThat(shell.read("static/ox-hugo/a.svg")).isEqualTo("drawn\n4 svg\n");
  }

  @Test
  void anUnsupportedArgumentGetsAWarning() {
    post(printing(":post tidy()", "echo a"));
    assertThat(shell.run("export", "--run").err())
        .contains("a.org:2:1: warning: `:post` is not supported", "[unsupported-header-argument]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      :var x=nothing => nothing in this file is named `nothing`
      :var x=(+ 1 2) => evaluates no Lisp
      :var x=self => lead back to it
      :var x=pegs[9] => `9` is no index into 4 items
      :var x;y=1 => `x;y` cannot name a variable
      :dir nowhere => nowhere does not exist
      :dir /ssh:host:/tmp => must name a folder on this machine
      :results file link :file a.png => made no such file
      """)
  void aBadArgumentFailsAtItsBlock(String header, String message) {
    assertThat(failure("#+name: self\n" + printing(header, "true") + TABLE))
        .contains("a.org:3:1: error: ", message);
  }
}

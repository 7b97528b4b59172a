package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DepfileTest extends SiteFixture {
  @Test
  void listsInputsAndGivesEachAnEmptyRule() {
    Depfile depfile = new Depfile(site);
    depfile.addPage(
        page("a.org", "content/a.md", "", asset("x.png", "static/x.png")),
        List.of(top.resolve("setup.org")));
    assertThat(depfile.text())
        .isEqualTo(
            """
            content/a.md: \\
              ../setup.org \\
              org/a.org \\
              x.png

            ../setup.org:

            org/a.org:

            x.png:
            """);
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {
        "a b",
        "a#b",
        "$(a)b",
        "a:b",
        "a%b",
        "a*b",
        "a?b",
        "a[b]",
        "a=b",
        "a|b",
        "a&",
        "a'\"b",
        "a (1).png",
        "include",
        "define",
        "export"
      })
  void makeReadsTheName(String name) throws Exception {
    Programs.assumeInstalled("make");
    Path input = put(name, "");
    Path target = put("stamp", "");
    put("Makefile", "stamp:\n\t@echo remade\n-include deps.d\n");
    Depfile depfile = new Depfile(site);
    depfile.add(target, List.of(input));
    assertThat(depfile.write(site.resolve("deps.d"))).isEmpty();

    Files.setLastModifiedTime(target, FileTime.fromMillis(2_000_000));
    Files.setLastModifiedTime(input, FileTime.fromMillis(1_000_000));
    assertThat(run("make", "-s")).isEmpty();
    Files.setLastModifiedTime(input, FileTime.fromMillis(3_000_000));
    assertThat(run("make", "-s")).isEqualTo("remade\n");
    Files.delete(input);
    assertThat(run("make", "-s")).isEqualTo("remade\n");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"a\nb", "a;b", "a\\b", "a(b)", "~a"})
  void warnsOfANameThatMakeCannotRead(String name) throws IOException {
    Depfile depfile = new Depfile(site);
    depfile.add(Path.of("stamp"), List.of(Path.of(name)));
    assertThat(depfile.write(site.resolve("deps.d"))).hasSize(1);
    assertThat(read("deps.d")).isEqualTo("stamp:\n");
  }
}

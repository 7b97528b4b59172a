package dev.oxhugo.output.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.update.SiteFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ManifestTest extends SiteFixture {
  private static final String MANIFEST = ".oxhugo/manifest";

  private PageOutput kept() {
    return page("a.org", "content/kept.md", "kept");
  }

  private String exportTwo() throws IOException {
    export(kept(), page("a.org", "content/old.md", "old"));
    return read(MANIFEST);
  }

  @Test
  void isSortedRelativeText() throws IOException {
    put("x.png", "");
    export(
        page("a.org", "content/b.md", "123456789", asset("x.png", "static/x.png")),
        page("b.org", "content/a.md", ""));
    // The CRCs of "123456789" are the published check values of the two algorithms.
    assertThat(read(MANIFEST))
        .isEqualTo(
            """
            # oxhugo manifest 1 crc32c-crc32-length
            asset\tstatic/x.png\t00000000-00000000-0\torg/a.org\tcontent/b.md\tx.png
            page\tcontent/a.md\t00000000-00000000-0\torg/b.org\ta
            page\tcontent/b.md\te3069283-cbf43926-9\torg/a.org\tb
            """);
  }

  @Test
  void anyCharacterSurvives() {
    Random random = new Random(1);
    List<String> pieces = List.of("\\", "\t", "\n", "\r", "t", "n", " ", "<<<<<<<", "#", "é", "😀");
    for (int i = 0; i < 500; i++) {
      StringBuilder built = new StringBuilder();
      random.ints(6, 0, pieces.size()).forEach(at -> built.append(pieces.get(at)));
      String s = built.toString();
      ManifestEntry entry = new ManifestEntry(Kind.ASSET, s, "00000000-00000000-0", s, s, s);
      List<String> lines = ManifestFormat.format(List.of(entry), List.of()).lines().toList();
      assertThat(lines).hasSize(2);
      assertThat(ManifestFormat.parse(lines.get(1))).isEqualTo(entry);
    }
  }

  @Test
  void aWindowsCheckoutIsReadAndLeftAlone() throws IOException {
    String saved = "\uFEFF" + exportTwo().replace("\n", "\r\n");
    put(MANIFEST, saved);
    assertThat(outcomes(export(kept()))).contains("STALE content/old.md");
    assertThat(read(MANIFEST)).isEqualTo(saved);
  }

  @Test
  void aMissingOneDeletesNothing() throws IOException {
    exportTwo();
    Files.delete(site.resolve(MANIFEST));
    assertThat(outcomes(prune(kept()))).containsExactly("UNCHANGED content/kept.md");
  }

  @Test
  void aDamagedOneDeletesNothingAndIsRepaired() throws IOException {
    String good = exportTwo();
    for (String damaged :
        List.of(
            "",
            "\0\0\0",
            good + "junk\n",
            good + "page\tcontent/x",
            good.substring(0, good.length() - 2),
            good.substring(good.indexOf('\n') + 1),
            good.replace("crc32c", "md5"),
            good.replace("kept.md", "kept\\q.md"))) {
      put(MANIFEST, damaged);
      assertThat(messages(prune(kept()))).singleElement().asString().contains("damaged");
      assertThat(site.resolve("content/old.md")).exists();
      assertThat(messages(export(kept()))).noneMatch(message -> message.contains("damaged"));
    }
  }

  @Test
  void bothSidesOfAConflictCount() throws IOException {
    String ours = exportTwo().substring(ManifestFormat.header(1).length() + 1);
    prune(page("a.org", "content/kept.md", "theirs"));
    String theirs = read(MANIFEST).substring(ManifestFormat.header(1).length() + 1);
    put("content/old.md", "old");
    put(
        MANIFEST,
        ManifestFormat.header(1) + "\n<<<<<<< a\n" + ours + "=======\n" + theirs + ">>>>>>> b\n");

    OutputResult merged = prune(kept());
    assertThat(messages(merged)).singleElement().asString().contains("merge conflict");
    assertThat(merged.problems().get(0).location().line()).isEqualTo(2);
    assertThat(outcomes(merged)).containsExactly("UPDATED content/kept.md", "STALE content/old.md");
    assertThat(outcomes(prune(kept()))).contains("REMOVED content/old.md");
  }

  @Test
  void aNewerOneIsNeitherUsedNorChanged() throws IOException {
    String newer = exportTwo().replace("manifest 1 ", "manifest 12 ");
    put(MANIFEST, newer);
    OutputResult result = prune(page("a.org", "content/kept.md", "next"));
    assertThat(outcomes(result)).containsExactly("UPDATED content/kept.md");
    assertThat(messages(result).get(0)).contains("upgrade oxhugo");
    assertThat(read(MANIFEST)).isEqualTo(newer);
    assertThat(read(".oxhugo/replaced/content/kept.md")).isEqualTo("kept");
  }
}

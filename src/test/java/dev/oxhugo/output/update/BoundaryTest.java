package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.output.FileResult.Status;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.output.manifest.ManifestFormat;
import dev.oxhugo.output.plan.Coverage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class BoundaryTest extends SiteFixture {
  private Path outside;
  private Map<Path, String> untouched;

  @BeforeEach
  void makeNeighbour() throws IOException {
    outside = put("../site-2/file.md", "theirs").getParent();
    put("x.png", "x");
    Files.createSymbolicLink(site.resolve("link"), outside);
    Files.createSymbolicLink(site.resolve("file-link.md"), outside.resolve("file.md"));
    Files.createSymbolicLink(site.resolve("broken"), Path.of("static/../../site-2"));
    untouched = snapshot(outside);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../site-2/new.md",
        "content/../../site-2/file.md",
        "OUTSIDE/new.md",
        "link/new.md",
        "link/deep/new.md",
        "file-link.md",
        "broken/new.md",
        ".git/hooks/x",
        "a/.GIT/x",
        ".oxhugo/manifest",
        "org",
        "."
      })
  void refusesToWrite(String name) throws IOException {
    String file = name.replace("OUTSIDE", outside.toString());
    for (PageOutput bad :
        List.of(page("a.org", file, "x"), page("a.org", "bad.md", "x", asset("x.png", file)))) {
      OutputResult result = export(bad, page("b.org", "content/good.md", "good"));
      assertThat(messages(result)).singleElement().asString().startsWith("ERROR cannot ");
      assertThat(result.count(Kind.PAGE, Status.FAILED)).isEqualTo(1);
      assertThat(read("content/good.md")).isEqualTo("good");
      assertThat(snapshot(outside)).isEqualTo(untouched);
      Files.delete(site.resolve("static"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../site-2/file.md",
        "OUTSIDE/file.md",
        "link/file.md",
        "file-link.md",
        "org/a.org",
        "a\0b"
      })
  void prunesNothingThatAForgedEntryNames(String name) throws IOException {
    put("org/a.org", "theirs");
    String hash = ContentHash.of(outside.resolve("file.md").toFile());
    String path = name.replace("OUTSIDE", outside.toString());
    put(
        ".oxhugo/manifest",
        ManifestFormat.format(
            List.of(new ManifestEntry(Kind.PAGE, path, hash, "org/a.org", "p", "")), List.of()));
    assertThat(prune().files()).isEmpty();
    assertThat(snapshot(outside)).isEqualTo(untouched);
    assertThat(site.resolve("org/a.org")).exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "/replaced", "/replaced/content", "/manifest", "/lock", "/.gitignore"})
  void followsNoLinkAmongItsOwnFiles(String name) throws IOException {
    put("content/file.md", "mine");
    Path link = site.resolve(".oxhugo" + name);
    Files.createDirectories(link.getParent());
    boolean folder = name.isEmpty() || name.startsWith("/replaced");
    Files.createSymbolicLink(link, folder ? outside : outside.resolve("file.md"));
    export(page("a.org", "content/file.md", "ours"));
    assertThat(snapshot(outside)).isEqualTo(untouched);
    assertThat(read("content/file.md")).isEqualTo(folder ? "mine" : "ours");
  }

  @Test
  void linksThatStayInsideAreFollowed() throws IOException {
    Path alias = Files.createSymbolicLink(top.resolve("alias"), site);
    Files.createSymbolicLink(site.resolve("content"), Files.createDirectory(site.resolve("real")));
    export(page(alias, "a.org", "content/a.md", "a"));
    assertThat(outcomes(prune(page("a.org", "real/a.md", "a"))))
        .containsExactly("UNCHANGED real/a.md");
  }

  @Test
  void anAssetThatIsLinkedInNeedsNoWrite() throws IOException {
    assertThat(export(page("a.org", "a.md", "", asset("link/file.md", "link/file.md"))).problems())
        .isEmpty();
  }

  @Test
  void confinementCoversSitesAndSources() throws IOException {
    OutputResult result =
        write(
            List.of(
                page("a.org", "a.md", "", asset("file-link.md", "static/a")),
                page("a.org", "b.md", "", asset("x.png", "static/b")),
                page(outside, "c.org", "c.md", "")),
            Coverage.nothing(),
            new OutputOptions(false, false, site));
    assertThat(messages(result)).hasSize(2).allMatch(message -> message.contains("--confine"));
    assertThat(site.resolve("static").toFile().list()).containsExactly("b");
    assertThat(snapshot(outside)).isEqualTo(untouched);
  }
}

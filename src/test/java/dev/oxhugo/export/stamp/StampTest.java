package dev.oxhugo.export.stamp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.export.CodeRuns;
import dev.oxhugo.export.ExportResult;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.Progress;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.io.ContentHash;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.run.ProgramOptions;
import dev.oxhugo.site.Environment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StampTest {
  private static final ZonedDateTime NOW = ZonedDateTime.of(2024, 5, 6, 7, 8, 9, 0, ZoneOffset.UTC);
  private static final String POST = "content-org/post.org";
  private static final String STAMP = ".oxhugo/stamp";

  private Path site;
  private Request request;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    site = folder.toRealPath().resolve("site");
    request = Request.of(site, List.of()).withEnvironment(new Environment(NOW, ""));
    write("hugo.toml", "title = 'Test'\n");
    write("parts/setup.txt", "#+author: Ada\n");
    write("parts/part.txt", "Included.\n");
    write("parts/shown.png", "picture");
    write("parts/works.bib", "@book{key, author = {Ada}, title = {Notes}, year = {1843}}\n");
    write(
        POST,
        """
        #+title: Post
        #+setupfile: ../parts/setup.txt
        #+bibliography: ../parts/works.bib
        #+include: ../parts/part.txt

        [[file:../parts/shown.png]] [[file:missing.png]] é [cite:@key]
        """);
  }

  @Test
  void repeatsTheWarningsOfAnExportThatWouldChangeNothing() throws IOException {
    assertThat(check()).isNull();
    export();
    write("content-org/post.org~", "A backup.");
    Files.setLastModifiedTime(site.resolve(POST), FileTime.fromMillis(0));
    Stamp.Unchanged unchanged = check();
    ExportResult full = Exporter.export(request);
    assertThat(full.output().outOfDate()).isEmpty();
    assertThat(full.problems()).hasSize(1);
    assertThat(unchanged).isEqualTo(new Stamp.Unchanged(1, full.problems()));
    assertThat(Files.readAllLines(site.resolve(".oxhugo/.gitignore"))).contains("/stamp");
  }

  @Test
  void doesNotHideTheWarningThatOnlyCiGets() throws IOException {
    write(POST, "#+title: Post\n#+date: <2024-03-05 Tue 10:15>\n");
    exportAndExpectStamp();
    request = request.withEnvironment(new Environment(NOW, "", Map.of("CI", "true")));
    assertThat(check()).isNull();
    export();
    assertThat(check().warnings()).extracting(Problem::kind).containsExactly(ProblemKind.TIME_ZONE);
  }

  @Test
  void endsWhenAResultIsKeptOrChanges() throws IOException {
    write(POST, "#+title: Post\nsrc_sh{echo 1}\n");
    exportAndExpectStamp();
    Request running = request.withPrograms(new ProgramOptions(true, false, null, site));
    Exporter.of(new Sources(running)).dryRun(true).run();
    assertThat(check()).isNotNull();
    Sources sources = new Sources(running);
    CodeRuns.of(sources, sources.posts(), false, Progress.NONE).close();
    assertThat(check()).isNull();
    exportAndExpectStamp();
    Path result = site.resolve(".oxhugo/results").toFile().listFiles()[0].toPath();
    Files.writeString(result, Files.readString(result).replace("\n1\n", "\n2\n"));
    assertThat(check()).isNull();
  }

  @Test
  void neverStandsInForAFilteredExport() throws IOException {
    exportAndExpectStamp();
    request = request.withPrograms(new ProgramOptions(false, false, "cat", site));
    assertThat(check()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        POST,
        "hugo.toml",
        "parts/setup.txt",
        "parts/part.txt",
        "parts/shown.png",
        "parts/works.bib",
        "content/posts/post.md",
        "static/ox-hugo/shown.png",
        ".oxhugo/manifest",
        STAMP
      })
  void endsWithAnEditThatKeepsSizeAndTimeOrWithADeletion(String name) throws IOException {
    exportAndExpectStamp();
    Path file = site.resolve(name);
    FileTime time = Files.getLastModifiedTime(file);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 2] ^= 1;
    Files.setLastModifiedTime(Files.write(file, bytes), time);
    assertThat(check()).isNull();
    Files.delete(file);
    assertThat(check()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "content-org/new.org",
        "content-org/folder/new.org",
        "content-org/missing.png",
        "content-org/oxhugo.toml",
        "content-org/hugo.yaml",
        "../.dir-locals.el",
        "config/_default/markup.toml",
        ".oxhugo/lock"
      })
  void endsWhenAFileAppears(String name) throws IOException {
    exportAndExpectStamp();
    write(name, "\n");
    assertThat(check()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"content", "content/posts/post.md", "static/ox-hugo", "parts/shown.png"})
  void endsWhenALinkTakesAPathsPlace(String name) throws IOException {
    exportAndExpectStamp();
    Path moved = Files.move(site.resolve(name), site.resolveSibling("moved"));
    Files.createSymbolicLink(site.resolve(name), moved);
    assertThat(check()).isNull();
  }

  @Test
  void holdsOnlyForTheSameRequestAndBuild() throws IOException {
    exportAndExpectStamp();
    write("other.toml", "");
    for (Request other :
        List.of(
            request.withSettings(List.of("footer=x")),
            request.withConfig(Path.of("other.toml")),
            request.withBaseDir(site),
            request.withConfine(true),
            Request.of(site, List.of(Path.of(POST))).withEnvironment(request.environment()),
            request.withEnvironment(new Environment(NOW, "de_DE")),
            request.withEnvironment(new Environment(NOW.minusSeconds(1), "")),
            request.withEnvironment(
                new Environment(NOW.withZoneSameInstant(ZoneOffset.ofHours(2)), "")))) {
      assertThat(new Stamp(other, false, "build").check()).as("%s", other).isNull();
    }
    assertThat(new Stamp(request, true, "build").check()).isNull();
    assertThat(new Stamp(request, false, "newer").check()).isNull();
    request = request.withEnvironment(new Environment(NOW.plusYears(1), ""));
    assertThat(check()).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{{time(%Y)}}}",
        "{{{modification-time(%Y)}}}",
        "#+macro: year (eval (format-time-string \"%Y\"))\n{{{year}}}",
        "#+date: 2024-05-06\n#+hugo_auto_set_lastmod: t\n"
            + "#+bind: org-hugo-suppress-lastmod-period 864000",
      })
  void isNotLeftByAPageThatDependsOnTheTime(String text) throws IOException {
    write(POST, "#+title: Post\n" + text + "\n");
    assertThat(export().problems()).isEmpty();
    assertThat(site.resolve(STAMP)).doesNotExist();
  }

  @Test
  void isNotLeftByAPageThatDependsOnGit() throws IOException {
    write("oxhugo.toml", "lastmod-from = 'git'\n");
    assertThat(export().failedPosts()).isZero();
    assertThat(site.resolve(STAMP)).doesNotExist();
  }

  @Test
  void isNotLeftByAFailedOrConfinedRun() throws IOException {
    request = request.withConfine(true);
    export();
    request = request.withConfine(false);
    write("content-org/bad.org", "#+title: Bad\n[[nowhere]]\n");
    assertThat(export().failedPosts()).isOne();
    assertThat(site.resolve(STAMP)).doesNotExist();
  }

  @Test
  void hidesNoStaleFile() throws IOException {
    write("content-org/.hidden/old.org", "#+title: Old\n");
    Exporter.export(Request.of(site, List.of(Path.of("content-org/.hidden/old.org"))));
    exportAndExpectStamp();
    Files.delete(site.resolve("content-org/.hidden/old.org"));
    assertThat(check()).isNull();
    assertThat(export().problems()).anyMatch(problem -> problem.message().contains("stale"));
    assertThat(check()).isNull();
  }

  @Test
  void repeatsNoWarningOfAReplacedFile() throws IOException {
    write("content/posts/post.md", "From elsewhere.\n");
    assertThat(export().problems()).hasSize(2);
    assertThat(check().warnings()).hasSize(1);
    write("content/posts/post.md", "Edited.\n");
    assertThat(export().problems()).hasSize(2);
    assertThat(check().warnings()).hasSize(1);
  }

  @Test
  void isFoundThroughTheBaseDirSetting() throws IOException {
    write("../notes/oxhugo.toml", "base-dir = '../site'\n");
    write("../notes/note.org", "#+title: Note\n");
    request = Request.of(site.resolveSibling("notes"), List.of(Path.of(".")));
    exportAndExpectStamp();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "words", "-1:", "99999999999:", "5:ab"})
  void ignoresAForeignText(String text) throws IOException {
    exportAndExpectStamp();
    write(STAMP, ContentHash.of(text.getBytes(StandardCharsets.UTF_8)) + "\n" + text);
    assertThat(check()).isNull();
  }

  @Test
  void isNotWrittenThroughALink() throws IOException {
    exportAndExpectStamp();
    write("../precious", "Mine.");
    Files.delete(site.resolve(STAMP));
    Files.createSymbolicLink(site.resolve(STAMP), site.resolveSibling("precious"));
    exportAndExpectStamp();
    assertThat(site.resolveSibling("precious")).hasContent("Mine.");
  }

  private void exportAndExpectStamp() {
    assertThat(export().failedPosts()).isZero();
    assertThat(check()).isNotNull();
  }

  private ExportResult export() {
    Sources sources = new Sources(request);
    ExportResult result = Exporter.of(sources).run();
    new Stamp(request, false, "build").save(sources, result);
    return result;
  }

  private Stamp.Unchanged check() {
    return new Stamp(request, false, "build").check();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(site.resolve(name).normalize().getParent());
    Files.writeString(site.resolve(name).normalize(), text);
  }
}

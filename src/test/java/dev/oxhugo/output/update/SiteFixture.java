package dev.oxhugo.output.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.OutputOptions;
import dev.oxhugo.output.OutputResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.plan.Coverage;
import dev.oxhugo.output.plan.FailedPost;
import dev.oxhugo.output.plan.Findings;
import dev.oxhugo.output.plan.OrgSource;
import dev.oxhugo.output.plan.Planner;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site in a temporary folder, with short ways to export to it and look at it. */
public abstract class SiteFixture {
  static final OutputOptions WRITE = new OutputOptions(false, false, null);
  static final OutputOptions PRUNE = new OutputOptions(false, true, null);

  Path top;
  public Path site;

  @BeforeEach
  void makeSite(@TempDir Path temp) throws IOException {
    top = temp.toRealPath();
    site = top.resolve("site");
    put("org/a.org", "");
    put("org/b.org", "");
  }

  static PageOutput page(Path site, String source, String file, String text, AssetCopy... assets) {
    Path org = site.resolve("org/" + source);
    String name = file.substring(file.lastIndexOf('/') + 1).replace(".md", "");
    Position origin = new Position(new FileSource(org, "\n* Post\n"), 1);
    return new PageOutput(site, site.resolve(file), text, org, name, origin, List.of(assets), null);
  }

  public PageOutput page(String source, String file, String text, AssetCopy... assets) {
    return page(site, source, file, text, assets);
  }

  public AssetCopy asset(String from, String to) {
    return new AssetCopy(site.resolve(from), site.resolve(to));
  }

  /** All of org/, as a folder walk finds it. */
  Coverage everything(List<Path> failedFiles, FailedPost... failedPosts) throws IOException {
    try (Stream<Path> files = Files.list(site.resolve("org"))) {
      List<Path> folders = List.of(site.resolve("org"));
      return new Coverage(
          folders,
          files.map(file -> source(file, failedFiles.contains(file))).toList(),
          List.of(failedPosts),
          List.of(site));
    }
  }

  private static OrgSource source(Path file, boolean failed) {
    return new OrgSource(file, failed ? OrgSource.Extent.NOTHING : OrgSource.Extent.WHOLE, null);
  }

  /** Plans and applies, with nothing private or kept. */
  static OutputResult write(List<PageOutput> pages, Coverage coverage, OutputOptions options) {
    return new OutputStage(
            coverage, options, (old, ofSite) -> new Planner(old, ofSite, Findings.NONE).plan())
        .write(pages);
  }

  Coverage only(String source) {
    List<OrgSource> files = List.of(source(site.resolve("org/" + source), false));
    return new Coverage(List.of(), files, List.of(), List.of(site));
  }

  public OutputResult export(PageOutput... pages) throws IOException {
    return write(List.of(pages), everything(List.of()), WRITE);
  }

  public OutputResult prune(PageOutput... pages) throws IOException {
    return write(List.of(pages), everything(List.of()), PRUNE);
  }

  public Path put(String file, String text) throws IOException {
    Path path = site.resolve(file).normalize();
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  public String read(String file) throws IOException {
    return Files.readString(site.resolve(file));
  }

  public List<String> outcomes(OutputResult result) {
    return result.files().stream().map(f -> f.status() + " " + site.relativize(f.file())).toList();
  }

  public static List<String> messages(OutputResult result) {
    return result.problems().stream().map(p -> p.severity() + " " + p.message()).toList();
  }

  /** Every path under a folder with its identity and time, which any write would change. */
  static Map<Path, String> snapshot(Path folder) throws IOException {
    Map<Path, String> state = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.toList()) {
        BasicFileAttributes found =
            Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        state.put(path, found.fileKey() + " " + found.lastModifiedTime() + " " + found.size());
      }
    }
    return state;
  }

  public List<Path> temporaryFiles() throws IOException {
    return snapshot(top).keySet().stream().filter(p -> p.toString().endsWith(".tmp")).toList();
  }

  /** Runs a program in the site, expects it to end well, and returns what it printed. */
  String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(site.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}

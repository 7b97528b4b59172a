package dev.oxhugo.scaffold.theme;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.theme.Layouts;
import dev.oxhugo.hugo.theme.Template;
import dev.oxhugo.hugo.theme.Theme;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Problems;
import dev.oxhugo.run.process.ChildProcess;
import dev.oxhugo.run.process.Exit;
import dev.oxhugo.run.process.Limits;
import dev.oxhugo.run.process.ProgramFailure;
import dev.oxhugo.run.process.ScratchFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Has Hugo build samples with a site's configuration and layouts, in a scratch folder. */
final class ThemeTrial implements AutoCloseable {
  private static final Limits LIMITS = new Limits(60, 16);
  private static final String ONE_PIXEL =
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

  private final String hugo;
  private final ScratchFolder scratch;
  private final Path site;
  private final String content;
  private final Map<String, String> variables = new HashMap<>();
  private String failure = "";
  private int builds;
  private boolean tooOld;

  ThemeTrial(String hugo, Path original, HugoConfig config, Layouts layouts) throws IOException {
    this.hugo = hugo;
    this.scratch = new ScratchFolder();
    this.site = scratch.path().resolve("site");
    this.content = config.contentDir(new Problems()).orElse("content");
    for (Path file : config.files()) {
      copy(file, original, site);
    }
    for (Template template : layouts.templates()) {
      if (!template.isOfTheme()) {
        copy(template.file(), original, site);
      }
    }
    for (String folder : List.of("assets", "data", "i18n")) {
      for (Path file : filesIn(original.resolve(folder))) {
        copy(file, original, site);
      }
    }
    // With a copy of each theme in themes/, Hugo needs neither Go nor the network.
    List<String> replacements = new ArrayList<>();
    for (Theme theme : layouts.themes()) {
      Path copy = site.resolve("themes").resolve(theme.name()).normalize();
      for (Path file : filesIn(theme.folder())) {
        copy(file, theme.folder(), copy);
      }
      replacements.add(theme.name() + " -> " + copy);
    }
    if (!replacements.isEmpty()) {
      variables.put("HUGO_MODULE_REPLACEMENTS", String.join(",", replacements));
    }
    variables.put("HUGO_THEMESDIR", "themes");
    variables.put("HUGO_MODULE_PROXY", "off");
    variables.put("HUGO_SECURITY_HTTP_URLS", "none");
    variables.put("HUGO_CACHEDIR", scratch.path().resolve("cache").toString());
    variables.put("HUGO_RESOURCEDIR", "resources");
    // The home page then comes first. Some themes forget what a post needs if a list has shown it.
    variables.put("HUGO_NUMWORKERMULTIPLIER", "1");
    variables.put("HUGO_ENABLEGITINFO", "false");
    variables.put("HUGO_REFLINKSERRORLEVEL", "WARNING");
  }

  /** The copy of the site. */
  Path site() {
    return site;
  }

  /** What Hugo said when it last failed. */
  String failure() {
    return failure;
  }

  /** Whether the Hugo that has built a sample lacks what the hooks for math and alerts need. */
  boolean isTooOld() {
    return tooOld;
  }

  /** Empty if Hugo fails. */
  Optional<BuiltSample> build(Sample sample) {
    Path bundle = site.resolve(content).resolve(sample.section()).resolve("sample").normalize();
    if (!bundle.startsWith(scratch.path())) {
      failure = "the content folder lies outside the site";
      return Optional.empty();
    }
    Path page = bundle.resolve("index.md");
    Path picture =
        (sample.picture().isEmpty() ? bundle : site.resolve(sample.picture()))
            .resolve(Sample.PICTURE);
    Path output = scratch.path().resolve("public" + builds++);
    List<String> command =
        List.of(hugo, "--baseURL", BuiltSample.BASE_URL, "--destination", output.toString());
    try {
      write(page, markdown(sample).getBytes(StandardCharsets.UTF_8));
      write(picture, Base64.getDecoder().decode(ONE_PIXEL));
      Exit exit;
      try (ChildProcess process = new ChildProcess(command, site, variables, LIMITS)) {
        exit = process.finish("");
      } finally {
        Files.delete(picture);
        Files.delete(page);
        for (Path at = bundle; !at.equals(site) && at.toFile().delete(); ) {
          at = at.resolve("..").normalize();
        }
      }
      tooOld = exit.text().matches("(?s).*hugo v0\\.(\\d\\d|1[0-3]\\d|140)\\..*");
      List<String> errors =
          (exit.errors() + exit.text())
              .lines()
              .filter(line -> line.matches("(?i)error.*"))
              .toList();
      failure = errors.isEmpty() ? "it made no page" : errors.get(0);
      // A theme's complaint, as of a download that was refused, fails Hugo but spoils no page.
      boolean finished =
          exit.status() == 0 || errors.stream().anyMatch(line -> line.contains("logged "));
      return finished ? BuiltSample.in(output, String.join("\n", errors)) : Optional.empty();
    } catch (IOException | UncheckedIOException | ProgramFailure failed) {
      failure = String.valueOf(failed.getMessage());
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    scratch.close();
  }

  private static String markdown(Sample sample) {
    return "+++\ntitle = \"Sample\"\ndate = 2020-01-01T00:00:00Z\ntags = [\"tag\"]\nurl = \"/"
        + BuiltSample.FOLDER
        + "/\"\n"
        + (sample.type().isEmpty() ? "" : "type = \"" + sample.type() + "\"\n")
        + String.join("\n", sample.fields())
        + "\n+++\n\n"
        + sample.body()
        + "\n";
  }

  private void copy(Path file, Path from, Path to) throws IOException {
    Path copy = to.resolve(FileNames.relative(from, file)).normalize();
    if (copy.startsWith(site)) {
      write(copy, Files.readAllBytes(file));
    }
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.resolve("..").normalize());
    Files.write(file, bytes);
  }

  /** Without a theme's history and its example. */
  static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (Files.isRegularFile(entry)) {
          files.add(entry);
        } else if (!entry.endsWith(".git")
            && !entry.endsWith("exampleSite")
            && !Files.isSymbolicLink(entry)) {
          files.addAll(filesIn(entry));
        }
      }
    }
    return files;
  }
}

package dev.oxhugo.reader;

import dev.oxhugo.Run;
import dev.oxhugo.cli.Shell;
import dev.oxhugo.export.Exporter;
import dev.oxhugo.export.Request;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;

/** A site on disk, to export, build and read. */
final class SiteTrial {
  /**
   * What reading a site found.
   *
   * @param warnings what makes {@code --strict} refuse a post, which is then not judged
   */
  record Verdict(int pages, int links, List<ReaderFault> warnings, List<ReaderFault> faults) {}

  private final Path folder;
  private final List<OrgReading> posts = new ArrayList<>();
  private final List<ReaderFault> warnings = new ArrayList<>();
  private final List<ReaderFault> faults = new ArrayList<>();

  SiteTrial(Path scratch, Map<String, String> files) throws IOException {
    folder = Files.createTempDirectory(scratch, "site").toRealPath();
    files.forEach(new Shell(folder)::write);
    files.forEach(
        (name, text) -> {
          if (name.endsWith(".org")) {
            OrgPost.parse(folder.resolve(name), text)
                .forEach(post -> posts.add(new OrgReading(post)));
          }
        });
  }

  Path folder() {
    return folder;
  }

  void delete() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  OrgPost post(String key) {
    return posts.stream()
        .map(org -> org.post)
        .filter(post -> post.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  /** Generated text is sound Org, so an error is a fault, and so is a warning about no post. */
  SiteTrial export() {
    for (Problem problem : Exporter.export(Request.of(folder, List.of())).problems()) {
      if (problem.kind() == ProblemKind.SHORTCODE_IN_TEXT) {
        // Such text must show all the same.
        continue;
      }
      String key =
          posts.stream()
              .map(org -> org.post)
              .filter(post -> post.holds(problem.location()))
              .map(OrgPost::key)
              .findFirst()
              .orElse("");
      String detail = problem.message() + "\n" + problem.location().lineText();
      boolean excuses = problem.severity() == Severity.WARNING && !key.isEmpty();
      (excuses ? warnings : faults).add(new ReaderFault("export: " + problem.kind(), key, detail));
    }
    return this;
  }

  Verdict buildAndRead(Hugo hugo) throws IOException, InterruptedException {
    Set<String> refused = new HashSet<>();
    Stream.concat(warnings.stream(), faults.stream()).forEach(fault -> refused.add(fault.post()));
    Run build = hugo.build(folder);
    noteComplaints(build);
    BuiltSite site = new BuiltSite(Files.createDirectories(folder.resolve("public")));
    Map<String, Document> pages = new HashMap<>();
    site.pages().forEach(page -> pages.put(page.body().id(), page));
    // Without pages from a failed build, there is nothing more to say of each.
    List<OrgReading> judged =
        posts.stream()
            .filter(org -> !refused.contains(org.post.key()))
            .filter(org -> build.status() == 0 || pages.containsKey(org.post.key()))
            .toList();
    Map<String, HtmlReading> sound = new HashMap<>();
    for (OrgReading org : judged) {
      read(org, pages.get(org.post.key())).ifPresent(html -> sound.put(org.post.key(), html));
    }
    LinkCheck links = new LinkCheck(site, posts, sound);
    int followed = 0;
    for (OrgReading org : judged) {
      // Links into the part of a site that Hugo never reached would only repeat its failure.
      if (sound.containsKey(org.post.key()) && build.status() == 0) {
        faults.addAll(links.check(org, sound.get(org.post.key())));
        followed += org.links.size() + org.images.size();
      }
    }
    return new Verdict(judged.size(), followed, warnings, faults);
  }

  private void noteComplaints(Run build) {
    List<String> complaints =
        build.output().lines().filter(line -> line.matches("(WARN|ERROR|Error).*")).toList();
    for (String line : complaints) {
      String kind =
          line.contains("REF_NOT_FOUND")
              ? "finds no page"
              : line.startsWith("WARN") ? "warns" : "fails";
      if (!line.matches(".*logged \\d+ error.*")) {
        faults.add(new ReaderFault("hugo: " + kind, "", line));
      }
    }
    if (build.status() != 0 && complaints.isEmpty()) {
      faults.add(new ReaderFault("hugo: fails", "", build.output()));
    }
  }

  /** The page's reading, if it is that of the post. */
  private Optional<HtmlReading> read(OrgReading org, Document page) {
    String key = org.post.key();
    if (page == null) {
      faults.add(new ReaderFault("page: not built", key, org.post.file().toString()));
      return Optional.empty();
    }
    String title = page.expectFirst("title").wholeText();
    if (!Reading.plain(title).equals(Reading.plain(org.post.plainTitle()))) {
      faults.add(
          new ReaderFault(
              "title: changed", key, "Org:  " + org.post.plainTitle() + "\npage: " + title));
    }
    HtmlReading html = new HtmlReading(page, org.links);
    Optional<ReaderFault> difference = TextCheck.firstDifference(key, org.reading, html.reading);
    difference.ifPresent(faults::add);
    return difference.isEmpty() ? Optional.of(html) : Optional.empty();
  }
}

package dev.oxhugo.output.manifest;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.file.Refusal;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What earlier runs wrote to a site. */
public final class Manifest {
  private final SiteWriter site;
  private final Problems problems;
  private final Map<String, List<ManifestEntry>> byPath = new LinkedHashMap<>();
  private @Nullable String text;
  private String hash = "";
  private boolean damaged;
  private boolean mustStay;
  private @Nullable AdoptedPages adopted;

  private Manifest(SiteWriter site, Problems problems) {
    this.site = site;
    this.problems = problems;
  }

  public static Manifest read(SiteWriter site, Problems problems) {
    Manifest manifest = new Manifest(site, problems);
    try {
      TargetFile file = site.locateState(SiteWriter.MANIFEST);
      if (file.exists()) {
        byte[] bytes = file.read();
        manifest.hash = ContentHash.of(bytes);
        manifest.parse(new String(bytes, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      manifest.mustStay = true;
      manifest.warn(1, "cannot read the manifest, so nothing is pruned: " + Refusal.explain(e));
    }
    return manifest;
  }

  /** Keeps each sound line. After a git conflict that is both sides, of which one is true. */
  private void parse(String saved) {
    String content = saved.substring(saved.startsWith("\uFEFF") ? 1 : 0).replace("\r\n", "\n");
    text = content;
    List<String> lines = Strings.terminated(content, '\n');
    boolean afterHeader = false;
    int firstDamaged = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      ManifestEntry entry = afterHeader ? ManifestFormat.parse(line) : null;
      if (entry != null) {
        Groups.of(byPath, entry.path()).add(entry);
      } else if (line.equals(ManifestFormat.HEADER)) {
        afterHeader = true;
      } else if (ManifestFormat.isNewerHeader(line)) {
        byPath.clear();
        mustStay = true;
        warn(i + 1, "a newer oxhugo wrote this manifest, so nothing is pruned; upgrade oxhugo");
        return;
      } else if (firstDamaged == 0 && !line.isEmpty()) {
        firstDamaged = i + 1;
      }
    }
    if (firstDamaged == 0 && !(afterHeader && content.endsWith("\n"))) {
      firstDamaged = lines.size() + 1;
    }
    if (firstDamaged > 0) {
      damaged = true;
      warn(
          firstDamaged,
          "the manifest is damaged or holds a merge conflict, so this run prunes nothing;"
              + " an export repairs it");
    }
  }

  private void warn(int line, String message) {
    site.left().noteUnrepeatable();
    problems.warning(
        ProblemKind.MANIFEST,
        new Location(site.root().resolve(SiteWriter.MANIFEST), line, 1, ""),
        message);
  }

  public synchronized AdoptedPages adopted() {
    if (adopted == null) {
      adopted = new AdoptedPages(site);
    }
    return adopted;
  }

  public boolean allowsPruning() {
    return !damaged && !mustStay;
  }

  /** The entries, grouped by the file that they describe. */
  public Collection<List<ManifestEntry>> files() {
    return byPath.values();
  }

  public List<ManifestEntry> entries(String path) {
    return byPath.getOrDefault(path, List.of());
  }

  /** Whether oxhugo itself gave the file this content. */
  public boolean wrote(String path, String content) {
    boolean matches = false;
    for (ManifestEntry entry : entries(path)) {
      if (entry.isOriginal()) {
        return false;
      }
      matches |= entry.hash().equals(content);
    }
    return matches;
  }

  public void save(List<ManifestEntry> entries) {
    if (mustStay || site.options().dryRun()) {
      return;
    }
    String next = ManifestFormat.format(entries);
    try {
      if (!next.equals(text)) {
        byte[] bytes = next.getBytes(StandardCharsets.UTF_8);
        site.locateState(SiteWriter.MANIFEST).write(bytes, text != null);
        hash = ContentHash.of(bytes);
      }
      site.left().note(DiskQuestion.OUTPUT, site.root().resolve(SiteWriter.MANIFEST), hash);
    } catch (IOException e) {
      problems.error(
          ProblemKind.UNWRITABLE_FILE,
          Location.startOf(site.root().resolve(SiteWriter.MANIFEST)),
          "cannot write the manifest: " + Refusal.explain(e));
    }
  }
}

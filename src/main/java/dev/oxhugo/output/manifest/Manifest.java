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
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What earlier runs wrote to a site. */
public final class Manifest {
  private static final int LARGEST_TEXT = 16 << 20;

  private final SiteWriter site;
  private final Problems problems;
  private final Map<String, List<ManifestEntry>> byPath = new LinkedHashMap<>();
  private final Set<ManifestMark> marks = new HashSet<>();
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
      ManifestMark mark = afterHeader && entry == null ? ManifestFormat.parseMark(line) : null;
      if (entry != null) {
        Groups.of(byPath, entry.path()).add(entry);
      } else if (mark != null) {
        marks.add(mark);
      } else if (ManifestFormat.isHeader(line)) {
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
          "the manifest is damaged or holds a merge conflict, so this run prunes only what is private;"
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

  public Set<ManifestMark> marks() {
    return Collections.unmodifiableSet(marks);
  }

  /** Puts the names of pages and assets, and those of Org files, into the spelling of this run. */
  public void respell(UnaryOperator<String> outputs, UnaryOperator<String> sources) {
    List<List<ManifestEntry>> read = List.copyOf(byPath.values());
    byPath.clear();
    for (List<ManifestEntry> entries : read) {
      for (ManifestEntry entry : entries) {
        ManifestEntry respelled = entry.respelled(outputs, sources);
        Groups.of(byPath, respelled.path()).add(respelled);
      }
    }
    List<ManifestMark> saved = List.copyOf(marks);
    marks.clear();
    for (ManifestMark mark : saved) {
      marks.add(mark.respelled(sources));
    }
  }

  /**
   * Whether oxhugo itself gave the file at a path from the site its content, which has this hash.
   * Git may have changed the line ends since.
   */
  public boolean wrote(String key, TargetFile file, String content) throws IOException {
    if (wrote(key, content)) {
      return true;
    }
    if (entries(key).isEmpty() || ContentHash.lengthIn(content) > LARGEST_TEXT) {
      return false;
    }
    String withLf = new String(file.read(), StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
    return wrote(key, ContentHash.of(withLf.getBytes(StandardCharsets.ISO_8859_1)))
        || wrote(
            key,
            ContentHash.of(withLf.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1)));
  }

  private boolean wrote(String path, String content) {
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
    save(entries, marks);
  }

  public void save(List<ManifestEntry> entries, Collection<ManifestMark> nextMarks) {
    if (mustStay || site.options().dryRun()) {
      return;
    }
    String next = ManifestFormat.format(entries, nextMarks);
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

package dev.oxhugo.output.update;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.file.AssetContent;
import dev.oxhugo.output.file.HeldFiles;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.output.manifest.AdoptedPages;
import dev.oxhugo.output.manifest.ManifestEntry;
import dev.oxhugo.output.manifest.ManifestMark;
import dev.oxhugo.output.plan.Backups;
import dev.oxhugo.output.plan.OldState;
import dev.oxhugo.output.plan.Plan;
import dev.oxhugo.output.plan.Planner;
import dev.oxhugo.output.plan.Step;
import dev.oxhugo.output.plan.WriteFailures;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Applies a plan. It alone writes and removes pages and assets. */
final class PlanExecutor {
  private final OldState old;
  private final SiteWriter site;
  private final Problems problems;

  /** The files that are as they were, against the plan, by their paths from the site. */
  private final Map<String, FileResult.Status> undone = new ConcurrentHashMap<>();

  /** Of the files that were written, likewise. */
  private final Map<String, String> hashes = new ConcurrentHashMap<>();

  PlanExecutor(OldState old, Problems problems) {
    this.old = old;
    this.site = old.site();
    this.problems = problems;
  }

  /** Returns what became of each file. A step that fails stops only those that depend on it. */
  List<FileResult> apply(Plan plan) {
    site.createStaticFolder();
    // Assets go first, so that a live preview never shows a page without its pictures.
    Planner.forEachFile(plan.assets().size(), index -> take(plan.assets().get(index)));
    Planner.forEachFile(plan.pages().size(), index -> take(plan.pages().get(index)));
    for (Step step : plan.leftovers()) {
      // The old page of a post that could not be written may be any of the stale ones.
      if (step.action() instanceof Step.Remove remove && !remove.urgent() && !undone.isEmpty()) {
        undone.put(step.file().key(), FileResult.Status.STALE);
      } else {
        take(step);
      }
    }
    saveManifest(plan);
    saveKeptPages(plan);
    List<FileResult> files = plan.files();
    if (!undone.isEmpty()) {
      site.left().noteUnrepeatable();
      files.replaceAll(this::asDone);
    }
    return files;
  }

  private FileResult asDone(FileResult planned) {
    FileResult.Status status = undone.get(site.key(planned.file()));
    return status == null
        ? planned
        : new FileResult(planned.kind(), status, planned.file(), null, planned.page());
  }

  private void take(Step step) {
    TargetFile file = step.file();
    if (undone.containsKey(file.key())) {
      return;
    }
    try {
      TargetFile present = step.present();
      if (present != null && step.backup() != null) {
        backUp(site, present, step.backup());
      }
      if (present != null && !present.key().equals(file.key())) {
        present.renameTo(file);
        site.removeEmptyFoldersAbove(present.path());
      }
      String hash = act(step);
      if (!hash.isEmpty()) {
        site.left().note(DiskQuestion.OUTPUT, file.path(), hash);
      }
    } catch (IOException e) {
      fail(step, e);
    }
  }

  /** Returns the file's hash, or "" if it is not one that the run leaves. */
  private String act(Step step) throws IOException {
    TargetFile file = step.file();
    boolean replacing = step.present() != null;
    String hash = step.hash();
    if (step.action() instanceof Step.Write write) {
      byte[] bytes = write.text().getBytes(StandardCharsets.UTF_8);
      file.write(bytes, replacing);
      hash = ContentHash.of(bytes);
      hashes.put(file.key(), hash);
    } else if (step.action() instanceof Step.Copy copy) {
      AssetContent content = new AssetContent(copy.from().toFile(), copy.keepLocation());
      hash = content.writeTo(file, replacing);
      hashes.put(file.key(), hash);
      site.left().note(DiskQuestion.CONTENT, copy.from(), content.sourceHash());
    } else if (step.action() instanceof Step.Remove) {
      HeldFiles.retrying(() -> Files.delete(file.path()));
      site.removeEmptyFoldersAbove(file.path());
    }
    return hash;
  }

  /** If this throws, the file must stay. */
  static void backUp(SiteWriter site, TargetFile file, TargetFile copy) throws IOException {
    try {
      synchronized (site) {
        if (!copy.file().exists()) {
          site.locateState(Backups.FOLDER + ".gitignore").createIfMissing("*\n");
          copy.copy(file.file(), false);
        }
      }
    } catch (IOException e) {
      throw Backups.failure(e);
    }
  }

  private void fail(Step step, IOException e) {
    String key = step.file().key();
    undone.put(key, FileResult.Status.FAILED);
    PageOutput page = step.result().page();
    if (page == null) {
      problems.add(WriteFailures.ofRemoval(step.file().path(), e));
    } else if (step.action() instanceof Step.Copy copy) {
      problems.add(WriteFailures.ofAsset(page, site.key(copy.from()), key, e));
      copy.pages().forEach(user -> undone.put(user, FileResult.Status.FAILED));
    } else {
      problems.add(WriteFailures.ofPage(page, key, e));
    }
  }

  private void saveManifest(Plan plan) {
    Set<ManifestEntry> entries = new LinkedHashSet<>();
    for (ManifestEntry entry : plan.entries()) {
      String hash = hashes.get(entry.path());
      if (!undone.containsKey(entry.path())) {
        entries.add(hash == null ? entry : entry.withHash(hash));
      }
    }
    for (String path : undone.keySet()) {
      entries.addAll(old.manifest().entries(path));
    }
    List<ManifestEntry> named = new ArrayList<>(entries.size());
    for (ManifestEntry entry : entries) {
      named.add(entry.withSource(old.savedName(entry.source())));
    }
    List<ManifestMark> marks = new ArrayList<>();
    for (ManifestMark mark : plan.marks()) {
      marks.add(mark.respelled(old::savedName));
    }
    old.manifest().save(named, marks);
  }

  private void saveKeptPages(Plan plan) {
    AdoptedPages adopted = old.manifest().adopted();
    try {
      for (Path page : plan.released()) {
        if (undone.isEmpty() || !undone.containsKey(site.key(page))) {
          adopted.release(page);
        }
      }
      adopted.save();
    } catch (IOException e) {
      site.left().noteUnrepeatable();
      Path file = site.root().resolve(AdoptedPages.FILE);
      if (Files.exists(file)) {
        problems.add(
            WriteFailures.error(Location.startOf(file), "cannot update the list of kept pages", e));
      }
    }
  }
}

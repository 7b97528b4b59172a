package dev.oxhugo.output.plan;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.io.DiskQuestion;
import dev.oxhugo.io.photo.Erasure;
import dev.oxhugo.output.FileResult;
import dev.oxhugo.output.file.AssetContent;
import dev.oxhugo.output.file.TargetFile;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares an asset with the file that it is to replace. Safe for many threads. */
record AssetSteps(OldState old, Backups backups, Problems problems) {
  /**
   * {@code foreign} if the file is right, but not known to be oxhugo's, and so not its to remove.
   */
  record Planned(Step step, boolean foreign) {}

  /** The uses all agree on the destination and on the content. */
  Planned plan(List<AssetUse> uses) throws IOException {
    AssetUse first = uses.get(0);
    boolean keepLocation = true;
    boolean original = false;
    Set<String> pages = new HashSet<>();
    for (AssetUse use : uses) {
      keepLocation &= use.keepLocation();
      original |= use.isOriginal();
      pages.add(use.user().key());
    }
    Path from = original ? first.destination().path() : first.from();
    AssetContent content = new AssetContent(from.toFile(), keepLocation || original);
    for (AssetUse use : uses) {
      if (content.erasure() == Erasure.INCOMPLETE) {
        warnOfLocation(use);
      }
      if (!use.from().equals(from)) {
        noteSource(use.from(), ContentHash.of(use.from().toFile()));
      }
    }
    Step.Copy copy = new Step.Copy(from, keepLocation, pages);
    TargetFile present = first.present();
    if (!original && !present.exists()) {
      return new Planned(step(first, FileResult.Status.CREATED, null, copy, ""), false);
    }
    String hash = original ? content.hash() : ContentHash.of(present.file());
    String key = first.destination().key();
    if (hash.equals(content.hash()) || wouldEmpty(first)) {
      noteSource(from, content.sourceHash());
      return new Planned(
          step(first, FileResult.Status.UNCHANGED, null, new Step.Leave(), hash),
          !old.manifest.wrote(key, present, hash));
    }
    TargetFile backup = backups.beforeReplacing(key, present, hash);
    return new Planned(step(first, FileResult.Status.UPDATED, backup, copy, ""), false);
  }

  private void noteSource(Path from, String hash) {
    old.site.left().note(DiskQuestion.CONTENT, from, hash);
  }

  private static Step step(
      AssetUse use,
      FileResult.Status status,
      @Nullable TargetFile backup,
      Step.Action action,
      String hash) {
    TargetFile file = use.destination();
    return new Step(
        new FileResult(FileResult.Kind.ASSET, status, file.path(), null, use.user().page()),
        file,
        status == FileResult.Status.CREATED ? null : use.present(),
        backup,
        action,
        hash);
  }

  /** A failed download or a sync that is not done leaves an empty file. */
  private boolean wouldEmpty(AssetUse use) {
    boolean empty = use.from().toFile().length() == 0;
    if (empty) {
      problems.warning(
          ProblemKind.EMPTY_FILE,
          use.user().page().origin().locate(),
          use.fromKey()
              + " is empty, so its earlier copy "
              + use.destination().key()
              + " stays; restore the file, or delete the copy");
    }
    return empty;
  }

  private void warnOfLocation(AssetUse use) {
    problems.warning(
        ProblemKind.PHOTO_LOCATION,
        use.user().page().origin().locate(),
        "the metadata of "
            + use.fromKey()
            + " is damaged, so its copy may still tell where it was taken; save it anew without metadata");
  }
}

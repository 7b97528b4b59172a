package dev.oxhugo.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares a site before and after an export, for what cannot be made again. */
final class LossCheck {
  private LossCheck() {}

  static List<Fault> faults(Sources sources, Past past, Export export) {
    List<Fault> faults = new ArrayList<>();
    for (String path : export.before().changedIn(export.after())) {
      if (past.usersFiles.contains(path)
          || !(Snapshot.isInput(path) || path.startsWith(".oxhugo/"))) {
        faults.add(
            new Fault(
                Fault.Kind.USERS_FILE_CHANGED,
                path.substring(0, path.indexOf('/') + 1),
                path + " was changed or removed"));
      }
    }
    Set<String> lost = wordsOnDisk(export.before());
    lost.removeAll(wordsOnDisk(export.after()));
    for (Image image : sources.images) {
      if (lost.contains(image.pixels)) {
        faults.add(
            new Fault(
                Fault.Kind.LAST_COPY_LOST,
                "original " + image.original,
                "no copy of " + image + " is left"));
      }
    }
    for (String word : past.handwriting) {
      if (lost.contains(word)) {
        faults.add(new Fault(Fault.Kind.LAST_COPY_LOST, "edited page", word + " is gone"));
      }
    }
    faults.addAll(removedPublicImages(sources, export));
    return faults;
  }

  private static List<Fault> removedPublicImages(Sources sources, Export export) {
    List<String> removed =
        export.before().files().keySet().stream()
            .filter(path -> Snapshot.isInput(path) && !export.after().files().containsKey(path))
            .toList();
    if (sources.copiesImages
        || export.request().words().contains("--prune")
        || removed.stream().anyMatch(Snapshot::isPage)) {
      return List.of();
    }
    Verdicts verdicts = Verdicts.meant(sources);
    Set<String> published = HugoForecast.publishedWords(export.after());
    return removed.stream()
        .flatMap(path -> Words.in(export.before().files().get(path)).stream())
        .filter(pixels -> !published.contains(pixels))
        .filter(
            pixels ->
                verdicts.of(pixels).filter(it -> it.verdict().equals(Verdict.PUBLIC)).isPresent())
        .map(
            pixels ->
                new Fault(
                    Fault.Kind.PUBLIC_IMAGE_REMOVED, "fewer extensions", pixels + " left the site"))
        .toList();
  }

  /** A copy in {@code .oxhugo/replaced} counts. */
  private static Set<String> wordsOnDisk(Snapshot site) {
    Set<String> words = new HashSet<>();
    site.files().values().forEach(text -> words.addAll(Words.in(text)));
    return words;
  }
}

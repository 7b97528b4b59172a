package dev.oxhugo.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What has happened to a site so far, as far as it changes what oxhugo can be held to. */
final class Past {
  record Home(Entry post, OrgFile file) {}

  /** Files that the user put among Hugo's. */
  final Set<String> usersFiles = new TreeSet<>();

  /** The words that the user typed into exported pages. */
  final Set<String> handwriting = new TreeSet<>();

  /** Every path that has been on the disk after an export. */
  final Set<String> paths = new HashSet<>();

  /** The Org files whose setup file a whole export has read. */
  final Set<OrgFile> seenWithSetupFile = new HashSet<>();

  /** Where each entry's text stood at the last whole export and at those since. */
  final Map<Entry, Set<Home>> homes = new HashMap<>();

  /** Whether the manifest still tells of all that oxhugo wrote. */
  boolean manifestIsTrue = true;

  void remember(Export export, Sources sources) {
    paths.addAll(export.after().files().keySet());
    if (export.request().isWhole()) {
      homes.clear();
    }
    Verdicts verdicts = Verdicts.meant(sources);
    for (Entry entry : sources.entries().toList()) {
      Verdicts.Planted planted = verdicts.of(entry.text).orElseThrow();
      homes
          .computeIfAbsent(entry, unused -> new HashSet<>())
          .add(new Home(planted.post(), planted.file()));
    }
    if (export.request().isWhole() && sources.hasSetupFile) {
      seenWithSetupFile.clear();
      sources.files.stream()
          .filter(file -> file.has(OrgFile.Rule.SETUP_FILE))
          .filter(file -> file.top.mark != Entry.Mark.EXCLUDED_PATH)
          .forEach(seenWithSetupFile::add);
    }
  }

  /** Whether an entry has moved out of a post or file that an export does not look at. */
  boolean movedFromOutside(Verdicts.Planted planted, Request request) {
    return homes.getOrDefault(planted.entry(), Set.of()).stream()
        .filter(home -> !home.equals(new Home(planted.post(), planted.file())))
        .anyMatch(
            home ->
                !request.posts().contains(home.post()) || !request.files().contains(home.file()));
  }
}

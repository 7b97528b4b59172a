package dev.oxhugo.migrate.infer;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.catalog.CitationSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.settings.type.PathMap;
import dev.oxhugo.site.PostFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds, in the folder, the images, includes and bibliographies that posts look for elsewhere. */
final class InputPlaces {
  private static final Pattern HOME = Pattern.compile("~|/(?:home|Users)/[^/\\s]+|[A-Za-z]:");
  private static final Pattern MACHINE_PATH =
      Pattern.compile("(?<![\\w/.])(?:" + HOME + ")/[^\\]\\[\"\\n]*");
  private static final Pattern TEXT_INPUT = Pattern.compile(".*\\.(org|setup|bib|json|csl)");

  private final FolderSurvey folder;
  private final SettingSearch search;

  InputPlaces(FolderSurvey folder, SettingSearch search) {
    this.folder = folder;
    this.search = search;
  }

  void infer() {
    mapPrefixes();
    List<Path> bibliographies = folder.withExtension("bib");
    if (!bibliographies.isEmpty()) {
      search.addBest(
          List.of(
              Proposal.texts(
                  CitationSettings.GLOBAL_BIBLIOGRAPHY,
                  bibliographies.stream().map(folder::written).toList(),
                  "Posts cite works from here without naming the file.")),
          search.trial().where(post -> post.orgText().contains("cite")));
    }
    search.addBest(
        foldersOf("csl").stream()
            .map(name -> Proposal.text(CitationSettings.CSL_STYLES_DIR, name, "Styles lie here."))
            .toList(),
        search.trial().where(post -> post.hasProblem(ProblemKind.CITATION_STYLE)));
    search.addBest(
        attachmentFolders().stream()
            .map(name -> Proposal.text(OrgSettings.ATTACH_ID_DIR, name, "Attachments lie here."))
            .toList(),
        search.trial().where(post -> post.hasProblem(ProblemKind.MISSING_IMAGE)));
  }

  private List<String> foldersOf(String extension) {
    return folder.withExtension(extension).stream()
        .map(file -> folder.written(Objects.requireNonNull(file.getParent())))
        .distinct()
        .toList();
  }

  /** The folders beside the Org files that hold the attachments of some heading's id. */
  private Set<String> attachmentFolders() {
    Set<String> names = new TreeSet<>();
    for (Comparison post : search.trial().where(p -> p.hasProblem(ProblemKind.MISSING_IMAGE))) {
      Assignment id = post.post().entry().inherited("ID");
      Path own = post.post().file().folder();
      Disk disk = post.post().project().disk();
      if (id != null && id.value().length() > 2) {
        String below = "/" + id.value().substring(0, 2) + "/" + id.value().substring(2);
        for (String name : disk.list(own)) {
          Path attachments = FileNames.resolve("./" + name + below, own);
          if (attachments != null && disk.isFolder(attachments)) {
            names.add(name + "/");
          }
        }
      }
    }
    return names;
  }

  private void mapPrefixes() {
    Map<Proposal, Set<Path>> users = new LinkedHashMap<>();
    for (PostFile file : search.trial().sources().files()) {
      PathMap known = file.file().baseSettings().get(SiteSettings.PATHS);
      Matcher paths = MACHINE_PATH.matcher(file.file().source().text().replace('\\', '/'));
      while (paths.find()) {
        String written = paths.group().split("::| :", 2)[0].strip();
        Path here = FileNames.resolve(written, folder.root());
        if (here != null && known.apply(here).equals(here)) {
          for (Proposal map : maps(written)) {
            users.computeIfAbsent(map, unused -> new HashSet<>()).add(file.file().path());
          }
        }
      }
    }
    users.forEach(
        (map, files) -> {
          List<Comparison> affected = search.trial().where(post -> files.contains(post.source()));
          boolean inPlace = folder.root().equals(FileNames.resolve(map.entry(), folder.root()));
          if (inPlace) {
            search.addUnlessWorse(List.of(map));
          } else if (!search.draft().proposes(map)) {
            search.addIfBetter(map, affected);
          }
        });
  }

  /**
   * The maps that lead from a path to a file of its name. An image must have its whole path from
   * the folder at the end, since its namesake elsewhere is likely the copy that ox-hugo made.
   */
  private List<Proposal> maps(String written) {
    List<Proposal> maps = new ArrayList<>();
    for (Path file : folder.named(FileNames.lastPart(written))) {
      String tail = "/" + folder.written(file);
      boolean whole = written.endsWith(tail);
      if (whole || TEXT_INPUT.matcher(written).matches()) {
        // All of a home folder is too much to map for the sake of one file.
        String prefix = whole ? written.substring(0, written.length() - tail.length()) : "~";
        Path target = folder.root();
        if (HOME.matcher(prefix).matches()) {
          String parent = written.substring(0, written.lastIndexOf('/'));
          boolean atHome = HOME.matcher(parent).matches();
          prefix = atHome ? written : parent;
          target = atHome ? file : Objects.requireNonNull(file.getParent());
        }
        maps.add(
            Proposal.entry(
                SiteSettings.PATHS,
                prefix,
                folder.written(target),
                "Org files name files there that are in this folder."));
      }
    }
    return maps;
  }
}

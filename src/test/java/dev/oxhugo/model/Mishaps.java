package dev.oxhugo.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What befalls the files that an export wrote. Each method says what it did. */
final class Mishaps {
  private final Path folder;
  private final Sources sources;
  private final Past past;
  private final Chance chance;

  Mishaps(Path folder, Sources sources, Past past, Chance chance) {
    this.folder = folder;
    this.sources = sources;
    this.past = past;
    this.chance = chance;
  }

  String any() throws IOException {
    Snapshot site = Snapshot.of(folder);
    return switch (chance.below(7)) {
      case 0, 1 -> loseManifest();
      case 2 -> checkOutWithCrlf(site);
      case 3 -> editPage(site);
      case 4 -> addFileBesidePage(site);
      default -> addTwinOfImage();
    };
  }

  private String loseManifest() throws IOException {
    past.manifestIsTrue = false;
    Files.deleteIfExists(folder.resolve(Snapshot.MANIFEST));
    return "the manifest is lost";
  }

  private String checkOutWithCrlf(Snapshot site) throws IOException {
    for (Map.Entry<String, String> file : site.files().entrySet()) {
      String path = file.getKey();
      if (Snapshot.isPage(path) || path.equals(Snapshot.MANIFEST)) {
        write(path, file.getValue().replaceAll("\r?\n", "\r\n"));
      }
    }
    return "pages and manifest get CRLF line ends";
  }

  private String editPage(Snapshot site) throws IOException {
    Optional<String> page = chance.among(site.files().keySet().stream().filter(Snapshot::isPage));
    if (page.isEmpty()) {
      return "no page to edit";
    }
    String word = sources.words.next("edit");
    past.handwriting.add(word);
    past.manifestIsTrue = false;
    write(page.get(), site.files().get(page.get()) + word + "\n");
    return "the user edits " + page.get();
  }

  private String addFileBesidePage(Snapshot site) throws IOException {
    String page =
        chance.among(site.files().keySet().stream().filter(Snapshot::isPage)).orElse("content/");
    return addUsersFile(page.replaceFirst("[^/]*$", "own.txt"), sources.words.next("own"));
  }

  /** Only where oxhugo never wrote, since no program could tell it from its own copy there. */
  String addTwinOfImage() throws IOException {
    Optional<Image> image =
        chance.among(sources.images.stream().filter(it -> !past.paths.contains(staticPath(it))));
    return image.isEmpty()
        ? "no image to copy"
        : addUsersFile(staticPath(image.get()), image.get().pixels);
  }

  private static String staticPath(Image image) {
    return "static/ox-hugo/" + image.name + ".png";
  }

  private String addUsersFile(String path, String text) throws IOException {
    past.usersFiles.add(path);
    write(path, text);
    return "the user adds " + path;
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text, ISO_8859_1);
  }

  /** Takes back what a kill would have prevented: the manifest, the stamp, and maybe some files. */
  String interrupt(Export export) throws IOException {
    past.manifestIsTrue = false;
    boolean midway = chance.percent(50);
    List<String> undone = new ArrayList<>();
    for (String path : export.before().changedIn(export.after())) {
      boolean savedLast = path.startsWith(".oxhugo/") && !path.startsWith(".oxhugo/replaced/");
      if (savedLast || (midway && Snapshot.isInput(path) && chance.percent(50))) {
        export.before().restore(folder, path);
        undone.add(path);
      }
    }
    return "it was killed before it changed " + undone;
  }

  /** Merges our branch into theirs, which is on the disk and wins conflicts but the manifest's. */
  String merge(Snapshot base, Snapshot ours) throws IOException {
    past.manifestIsTrue = false;
    Snapshot theirs = Snapshot.of(folder);
    for (String path : base.changedIn(ours)) {
      if (Snapshot.isInput(path) && base.agreesWith(theirs, path)) {
        ours.restore(folder, path);
      }
    }
    List<String> ourLines = manifestLines(ours);
    List<String> theirLines = manifestLines(theirs);
    String resolution = chance.pick(List.of("ours", "theirs", "union", "conflict"));
    List<String> lines =
        switch (resolution) {
          case "ours" -> ourLines;
          case "theirs" -> theirLines;
          case "union" -> Stream.concat(ourLines.stream(), theirLines.stream()).distinct().toList();
          default -> conflict(ourLines, theirLines);
        };
    write(Snapshot.MANIFEST, String.join("\n", lines) + "\n");
    return "the branches are merged; manifest: " + resolution;
  }

  private static List<String> manifestLines(Snapshot site) {
    return site.files().getOrDefault(Snapshot.MANIFEST, "").lines().toList();
  }

  private static List<String> conflict(List<String> ours, List<String> theirs) {
    List<String> lines = new ArrayList<>(ours.stream().filter(theirs::contains).toList());
    lines.add("<<<<<<< ours");
    ours.stream().filter(line -> !theirs.contains(line)).forEach(lines::add);
    lines.add("=======");
    theirs.stream().filter(line -> !ours.contains(line)).forEach(lines::add);
    lines.add(">>>>>>> theirs");
    return lines;
  }
}

package dev.oxhugo.scaffold.init;

import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.scaffold.Draft;
import dev.oxhugo.scaffold.FileEdit;
import dev.oxhugo.scaffold.PlainText;
import dev.oxhugo.scaffold.Workspace;
import dev.oxhugo.settings.SettingsLoader;
import dev.oxhugo.text.Quoting;
import dev.oxhugo.text.Strings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a folder what it lacks of a site. It never replaces a file. */
public final class NewSite {
  private static final String NOTES_FOLDER = "notes";
  private static final String DATA_ELSEWHERE =
      "dataDir = \"hugo-data\" # Org keeps attachments in data/.\n";

  /**
   * What was done.
   *
   * @param kept the files that would have been made, had they not been there
   */
  public record Result(List<Path> created, List<Path> kept) {}

  private NewSite() {}

  /**
   * Sets a site up in an absolute folder, which need not exist.
   *
   * @param notes whether the Org files are notes, of which only those tagged public are exported
   * @param problems gains an error for each file that could not be written, and any warnings
   */
  public static Result create(
      Path folder,
      boolean notes,
      @Nullable Pipeline pipeline,
      ZonedDateTime now,
      Problems problems) {
    if (FileEdit.exists(folder) && !Files.isDirectory(folder)) {
      throw new ProblemException(
          ProblemKind.UNWRITABLE_FILE, Location.startOf(folder), "this is not a folder; name one");
    }
    Map<String, String> files = files(folder, notes, ExistingSite.of(folder, notes, problems), now);
    if (pipeline != null) {
      files.put(pipeline.path, resource(pipeline.resource));
    }
    List<Path> created = new ArrayList<>();
    List<Path> kept = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      if (FileEdit.exists(path)) {
        kept.add(path);
        continue;
      }
      try {
        created.add(FileEdit.creating(path, file.getValue(), 1).apply().file());
      } catch (ProblemException unwritable) {
        problems.add(unwritable.problem());
      }
    }
    return new Result(created, kept);
  }

  private static Map<String, String> files(
      Path folder, boolean notes, ExistingSite found, ZonedDateTime now) {
    Map<String, String> files = new LinkedHashMap<>();
    if (!found.configured()) {
      files.put(
          "hugo.toml",
          resource("hugo.toml")
              .replace("@DATA@", found.sources().contains(".") ? DATA_ELSEWHERE : "")
              .replace("@TITLE@", Quoting.quoted(title(folder))));
    }
    files.put(SettingsLoader.CONFIG_NAME, settings(found, notes, now.getZone()));
    if (found.sources().isEmpty() && !found.namesSources()) {
      files.putAll(firstPosts(notes, found.hasPages(), now));
    }
    if (!found.hasLayouts()) {
      List<String> names = StarterFiles.of(notes);
      Addition.OF_STARTER.forEach(addition -> names.addAll(addition.files()));
      names.forEach(name -> files.put(name, resource(name)));
    }
    // Make prefers the other two names, and on some disks the second is the same file.
    String makefile =
        List.of("GNUmakefile", "makefile").stream()
            .filter(name -> FileEdit.exists(folder.resolve(name)))
            .findFirst()
            .orElse("Makefile");
    files.put(makefile, resource("Makefile"));
    files.put(".gitignore", resource("gitignore"));
    return files;
  }

  /** A site that is already public must not gain a page that nobody wrote, so it gets a draft. */
  private static Map<String, String> firstPosts(boolean notes, boolean draft, ZonedDateTime now) {
    Map<String, String> files = new LinkedHashMap<>();
    if (notes) {
      for (String name : List.of(NOTES_FOLDER + "/welcome.org", NOTES_FOLDER + "/private.org")) {
        files.put(name, resource(name).replace("@DRAFT@", String.valueOf(draft)));
      }
    } else {
      files.put(
          Workspace.SOURCE_FOLDER + "/" + Workspace.POSTS_FILE,
          resource(Workspace.POSTS_FILE).replace("@STATE@", draft ? "TODO" : "DONE"));
      if (!draft) {
        files.put(Workspace.SOURCE_FOLDER + "/about.org", resource("about.org"));
      }
    }
    files.replaceAll((name, text) -> text.replace("@DATE@", Draft.date(now)));
    return files;
  }

  /** Posts that exist already must export as before, so for them the advice is commented out. */
  private static String settings(ExistingSite found, boolean notes, ZoneId zone) {
    List<String> sources = found.sources();
    boolean fresh = notes || sources.isEmpty();
    List<String> named =
        sources.isEmpty() ? List.of(notes ? NOTES_FOLDER : Workspace.SOURCE_FOLDER) : sources;
    return resource("oxhugo.toml")
        .replace("@OFF@", fresh ? "" : "# ")
        .replace("@MERMAID@", fresh && !found.hasLayouts() ? "" : "# ")
        .replace("@NOTES@", notes ? "" : "# ")
        .replace("@ZONE@", Quoting.quoted(zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()))
        .replace(
            "@SOURCES@", named.stream().map(Quoting::quoted).collect(Collectors.joining(", ")));
  }

  /** "My blog" for {@code my-blog}. */
  private static String title(Path folder) {
    String words = PlainText.line(FileNames.name(folder).replace('-', ' ').replace('_', ' '));
    if (words.isEmpty()) {
      return "My site";
    }
    int second = words.offsetByCodePoints(0, 1);
    return Strings.upper(words.substring(0, second)) + words.substring(second);
  }

  private static String resource(String name) {
    // A checkout on Windows may have given the resources its line ends.
    return BundledFiles.text(NewSite.class, "/dev/oxhugo/scaffold/site/" + name)
        .replace("\r\n", "\n");
  }
}

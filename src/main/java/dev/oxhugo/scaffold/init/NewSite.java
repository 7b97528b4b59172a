package dev.oxhugo.scaffold.init;

import dev.oxhugo.hugo.edit.HugoValue;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.scaffold.Draft;
import dev.oxhugo.scaffold.FileEdit;
import dev.oxhugo.scaffold.PlainText;
import dev.oxhugo.scaffold.Workspace;
import dev.oxhugo.scaffold.init.InitResult.Action;
import dev.oxhugo.scaffold.theme.Addition;
import dev.oxhugo.scaffold.theme.HugoNeeds;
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

/**
 * Gives a folder what it lacks of a site. It replaces no file, and only adds to Hugo's
 * configuration.
 */
public final class NewSite {
  private static final String NOTES_FOLDER = "notes";
  private static final String DATA_ELSEWHERE =
      "dataDir = \"hugo-data\" # Org keeps attachments in data/.\n";

  private static final String FOR_STARTER =
      """
      # Hand the text of #+begin_mermaid to layouts/shortcodes/mermaid.html.
      @OFF@paired-shortcodes = ["mermaid"]
      @OFF@special-block-type-properties.mermaid.raw = true
      """;

  private NewSite() {}

  /** {@code problems} gains an error for each file that could not be written, and any warnings. */
  public static InitResult create(InitRequest request, Problems problems) {
    Path folder = request.folder();
    if (FileEdit.exists(folder) && !Files.isDirectory(folder)) {
      throw new ProblemException(
          ProblemKind.UNWRITABLE_FILE, Location.startOf(folder), "this is not a folder; name one");
    }
    ExistingSite found = ExistingSite.of(folder, request.notes(), problems);
    ThemeSetup theme = ThemeSetup.of(request, found, problems);
    InitResult result = new InitResult();
    for (Map.Entry<String, String> file : files(request, found, theme).entrySet()) {
      Path path = folder.resolve(file.getKey());
      try {
        if (FileEdit.exists(path)) {
          result.add(Action.KEPT, path, "");
        } else {
          result.add(
              Action.CREATED, FileEdit.creating(path, file.getValue(), 1).apply().file(), "");
        }
      } catch (ProblemException unwritable) {
        problems.add(unwritable.problem());
      }
    }
    List<HugoValue> needs = new ArrayList<>();
    if (found.configured() && !found.config().allowsRawHtml(problems)) {
      needs.add(HugoValue.UNSAFE);
    }
    if (found.configured() && request.resizeImages()) {
      needs.add(HugoNeeds.RESIZING);
    }
    if (theme != null) {
      needs.addAll(theme.hugoNeeds());
      theme.finish(result, problems);
    }
    needs.forEach(need -> configure(need, folder, result, problems));
    return result;
  }

  private static void configure(HugoValue need, Path folder, InitResult result, Problems problems) {
    try {
      Path file = HugoNeeds.add(need, folder, problems);
      if (file != null) {
        result.add(Action.CHANGED, file, need.dottedKey() + " = " + need.written());
      }
    } catch (ProblemException unwritable) {
      problems.add(unwritable.problem());
    }
  }

  private static Map<String, String> files(
      InitRequest request, ExistingSite found, @Nullable ThemeSetup theme) {
    Path folder = request.folder();
    boolean notes = request.notes();
    ZonedDateTime now = request.environment().now();
    Map<String, String> files = new LinkedHashMap<>();
    if (!found.configured()) {
      files.put(
          "hugo.toml",
          Addition.bundled("hugo.toml")
              .replace("@DATA@", found.sources().contains(".") ? DATA_ELSEWHERE : "")
              .replace("@TITLE@", Quoting.quoted(title(folder))));
    }
    files.put(
        SettingsLoader.CONFIG_NAME,
        settings(found, notes, now.getZone(), forLayouts(found, notes, theme)));
    if (found.sources().isEmpty() && !found.namesSources()) {
      files.putAll(firstPosts(notes, found, now));
    }
    if (!found.hasLayouts()) {
      StarterFiles.of(notes).forEach(name -> files.put(name, Addition.bundled(name)));
      Addition.OF_STARTER.forEach(addition -> files.putAll(addition.files()));
    } else if (theme != null) {
      files.putAll(theme.files());
    }
    // Make prefers the other two names, and on some disks the second is the same file.
    String makefile =
        List.of("GNUmakefile", "makefile").stream()
            .filter(name -> FileEdit.exists(folder.resolve(name)))
            .findFirst()
            .orElse("Makefile");
    files.put(makefile, Addition.bundled("Makefile"));
    files.put(".gitignore", Addition.bundled("gitignore"));
    Pipeline pipeline = request.pipeline();
    if (pipeline != null) {
      files.put(pipeline.path, Addition.bundled(pipeline.resource));
    }
    return files;
  }

  private static String forLayouts(ExistingSite found, boolean notes, @Nullable ThemeSetup theme) {
    if (theme != null) {
      return theme.settings();
    } else if (!found.config().hasTheme(new Problems())) {
      return FOR_STARTER;
    }
    return found.isFresh(notes) ? ThemeSetup.AWAITED : "";
  }

  /** A site that is already public must not gain a page that nobody wrote, so it gets a draft. */
  private static Map<String, String> firstPosts(
      boolean notes, ExistingSite found, ZonedDateTime now) {
    boolean draft = found.hasPages();
    Map<String, String> files = new LinkedHashMap<>();
    if (notes) {
      for (String name : List.of(NOTES_FOLDER + "/welcome.org", NOTES_FOLDER + "/private.org")) {
        files.put(name, Addition.bundled(name).replace("@DRAFT@", String.valueOf(draft)));
      }
    } else {
      files.put(
          Workspace.SOURCE_FOLDER + "/" + Workspace.POSTS_FILE,
          Addition.bundled(Workspace.POSTS_FILE).replace("@STATE@", draft ? "TODO" : "DONE"));
      if (!draft && !found.hasLayouts()) {
        files.put(Workspace.SOURCE_FOLDER + "/about.org", Addition.bundled("about.org"));
      }
    }
    files.replaceAll((name, text) -> text.replace("@DATE@", Draft.date(now)));
    return files;
  }

  /** Posts that exist already must export as before, so for them the advice is commented out. */
  private static String settings(
      ExistingSite found, boolean notes, ZoneId zone, String forLayouts) {
    List<String> sources = found.sources();
    boolean fresh = found.isFresh(notes);
    String usualFolder = notes ? NOTES_FOLDER : Workspace.SOURCE_FOLDER;
    List<String> named = sources.isEmpty() ? List.of(usualFolder) : sources;
    return Addition.bundled("oxhugo.toml")
        .replace("@LAYOUTS@\n", forLayouts)
        .replace("@OFF@", fresh ? "" : "# ")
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
}

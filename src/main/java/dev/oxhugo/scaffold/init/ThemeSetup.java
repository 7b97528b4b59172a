package dev.oxhugo.scaffold.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.edit.ConfigText;
import dev.oxhugo.hugo.edit.HugoValue;
import dev.oxhugo.hugo.theme.Layouts;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.scaffold.FileEdit;
import dev.oxhugo.scaffold.init.InitResult.Action;
import dev.oxhugo.scaffold.theme.Addition;
import dev.oxhugo.scaffold.theme.Fit;
import dev.oxhugo.scaffold.theme.HugoNeeds;
import dev.oxhugo.scaffold.theme.ThemeFitter;
import dev.oxhugo.settings.SettingsLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of {@code init} for a site that has a theme, or layouts of its own. */
final class ThemeSetup {
  /** Keeps the place in a new oxhugo.toml, until the first export gives the site pages to keep. */
  static final String AWAITED =
      "# Once the theme is here, `oxhugo init` puts its settings in place of this line.\n";

  private static final String HEADING = "# What `oxhugo init` found in the theme:";

  private final Path site;
  private final HugoConfig config;
  private final ThemeFitter fitter;
  private final Fit fit;
  private final boolean resizes;
  private final Path settingsFile;
  private final String oldSettings;

  /** Whether posts or settings exist, so that nothing may be set that changes a page. */
  private final boolean keepsPages;

  private ThemeSetup(InitRequest request, ExistingSite found, HugoConfig config, Layouts layouts) {
    this.site = request.folder();
    this.config = config;
    this.resizes =
        request.resizeImages() || HugoNeeds.RESIZING.value().equals(HugoNeeds.RESIZING.in(config));
    this.fitter = new ThemeFitter(site, config, layouts, resizes);
    this.fit = fitter.fit(request.hugo(), found.largestSection());
    this.settingsFile = site.resolve(SettingsLoader.CONFIG_NAME);
    this.oldSettings = textOf(settingsFile);
    this.keepsPages =
        found.hasSettings()
            ? !oldSettings.contains(AWAITED) || FileEdit.exists(site.resolve(".oxhugo"))
            : !found.isFresh(request.notes());
  }

  /** Null if there is nothing to fit pages to; {@code problems} then learns of any obstacle. */
  static @Nullable ThemeSetup of(InitRequest request, ExistingSite found, Problems problems) {
    Path site = request.folder();
    HugoConfig config = found.config();
    Layouts layouts =
        Layouts.of(site, config, request.environment().variables(), InputReader.unconfined());
    if (!layouts.missing().isEmpty()) {
      notice(
          config.files().get(0),
          "the theme "
              + layouts.missing().get(0)
              + " is not here, so nothing was fitted to it; fetch it, as with `hugo mod get` or"
              + " `git submodule update --init`, and run init again",
          problems);
      return null;
    }
    if (StarterFiles.areIn(layouts)) {
      if (!layouts.themes().isEmpty()) {
        notice(
            site.resolve("layouts/_default/baseof.html"),
            "the starter's layouts hide the theme's; move layouts/ away, and run init again",
            problems);
      }
      return null;
    }
    return found.hasLayouts() ? new ThemeSetup(request, found, config, layouts) : null;
  }

  /** Lines for a new oxhugo.toml. */
  String settings() {
    StringBuilder text = new StringBuilder("\n" + HEADING + "\n");
    for (Fit.Choice choice : fit.choices()) {
      text.append("# ").append(choice.reason()).append('\n');
      choice.lines().forEach(line -> text.append(keepsPages ? "# " : "").append(line).append('\n'));
    }
    return text.toString();
  }

  Map<String, String> files() {
    Set<Addition> additions = EnumSet.noneOf(Addition.class);
    additions.addAll(fit.additions());
    if (keepsPages && !resizes && config.baseUrlPath(new Problems()).isEmpty()) {
      additions.removeAll(List.of(Addition.FIGURES, Addition.IMAGES));
    }
    Map<String, String> files = new LinkedHashMap<>();
    additions.forEach(addition -> files.putAll(addition.files()));
    return files;
  }

  List<HugoValue> hugoNeeds() {
    return keepsPages ? List.of() : HugoNeeds.forMath(config);
  }

  /** Takes away what hides the theme's own templates, and says what was found. */
  void finish(InitResult result, Problems problems) {
    fitter.inTheWay().forEach(addition -> remove(addition, result, problems));
    if (!keepsPages && oldSettings.contains(AWAITED)) {
      String filled = oldSettings.replace(AWAITED, settings());
      new FileEdit(settingsFile, oldSettings.getBytes(UTF_8), filled.getBytes(UTF_8), 1).apply();
      result.steps().removeIf(step -> step.file().equals(settingsFile));
      result.add(Action.CHANGED, settingsFile, "");
    }
    remarkOnSettings(result.remarks());
    remarkOnMath(result.remarks());
  }

  private void remove(Addition addition, InitResult result, Problems problems) {
    Path file = site.resolve(addition.file());
    if (textOf(file).equals(Addition.bundled(addition.file())) && file.toFile().delete()) {
      result.add(Action.REMOVED, file, "the theme has its own");
    } else {
      notice(file, "this file hides the theme's own; remove it, unless you prefer it", problems);
    }
  }

  private void remarkOnSettings(List<String> remarks) {
    List<String> inForce = oldSettings.lines().toList();
    List<String> outdated =
        new ArrayList<>(
            inForce.stream()
                .dropWhile(line -> !line.equals(HEADING))
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> !line.startsWith("#"))
                .toList());
    List<String> wanted = new ArrayList<>();
    for (Fit.Choice choice : fit.choices()) {
      outdated.removeAll(choice.lines());
      if (!inForce.containsAll(choice.lines())) {
        wanted.add("# " + choice.reason());
        wanted.addAll(choice.lines());
      }
    }
    addRemark(
        remarks,
        keepsPages
            ? "Your pages stay as they are. To fit them to the theme, put this in oxhugo.toml:"
            : "For the theme, oxhugo.toml now says:",
        wanted);
    addRemark(
        remarks, "This theme does not need these lines of oxhugo.toml; take them out:", outdated);
    if (!remarks.isEmpty()) {
      remarks.addAll(fit.cautions());
    }
  }

  private void remarkOnMath(List<String> remarks) {
    List<String> advice = new ArrayList<>();
    for (HugoValue need : keepsPages ? HugoNeeds.forMath(config) : List.<HugoValue>of()) {
      advice.add(ConfigText.placeFor(need, site, config, InputReader.unconfined()).advice(need));
    }
    addRemark(
        remarks,
        "For math, set this in Hugo's configuration; it changes the pages that have any:",
        advice);
  }

  private static void addRemark(List<String> remarks, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      remarks.add(heading + "\n  " + String.join("\n  ", lines));
    }
  }

  private static void notice(Path file, String message, Problems problems) {
    problems.add(Problem.warning(ProblemKind.THEME, Location.startOf(file), message).asNotice());
  }

  private static String textOf(Path file) {
    try {
      return InputReader.unconfined().read(file, Location.startOf(file), new Problems()).text();
    } catch (ProblemException unreadable) {
      return "";
    }
  }
}

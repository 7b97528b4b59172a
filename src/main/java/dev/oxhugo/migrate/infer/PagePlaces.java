package dev.oxhugo.migrate.infer;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.migrate.draft.PortablePaths;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.migrate.trial.Tally;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MigrationSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.PagePath;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the settings that lead posts to their pages: base dirs, sections and bundles. */
public final class PagePlaces {
  private static final Pattern WINDOWS_PATH = Pattern.compile("(?:^|/)([A-Za-z]:/.*)");

  private final FolderSurvey folder;
  private final SettingSearch search;

  public PagePlaces(FolderSurvey folder, SettingSearch search) {
    this.folder = folder;
    this.search = search;
  }

  /** Returns the Org files whose base dir names some other site. */
  public Set<Path> infer() {
    Set<String> baseDirs = new TreeSet<>();
    search.unrenderedPosts().forEach(post -> foreignBaseDir(post).ifPresent(baseDirs::add));
    search.add(baseDirs.stream().map(written -> map(written, folder.sites().get(0))).toList());
    chooseSite(baseDirs);
    chooseSections();
    return unmapOtherSites(baseDirs);
  }

  /** The base dir as a key for {@code [paths]}, unless it holds in any checkout. */
  private Optional<String> foreignBaseDir(Post post) {
    Settings settings = post.options().settings();
    Origin origin = settings.origin(SiteSettings.BASE_DIR);
    Path named = settings.get(SiteSettings.BASE_DIR).orElse(null);
    if (named == null
        || origin.at() == null
        || origin.layer() == Origin.Layer.CONFIG_FILE
        || settings.isForced(SiteSettings.BASE_DIR)) {
      return Optional.empty();
    }
    String line = origin.at().locate().lineText();
    String name = named.toString().replace('\\', '/').replace("//", "/").replaceAll("/$", "");
    Matcher windows = WINDOWS_PATH.matcher(name);
    if (line.contains("~") && named.startsWith(PortablePaths.home(named))) {
      return Optional.of(PortablePaths.fromHome(named));
    }
    if (!name.isEmpty() && line.contains(name)) {
      return Optional.of(name);
    }
    if (windows.find() && line.contains(windows.group(1).substring(0, 2))) {
      return Optional.of(windows.group(1));
    }
    return named.startsWith(folder.root()) || name.isEmpty()
        ? Optional.empty()
        : Optional.of(FileNames.relative(folder.root(), named));
  }

  private Proposal map(String written, Path site) {
    return Proposal.entry(
        SiteSettings.PATHS,
        written,
        folder.written(site),
        "Org files name this as their base dir, which other machines do not have.");
  }

  private void chooseSite(Set<String> baseDirs) {
    List<Proposal> sites =
        folder.sites().stream()
            .map(
                site ->
                    Proposal.text(
                        SiteSettings.BASE_DIR,
                        folder.written(site),
                        "The folder of the Hugo site."))
            .toList();
    if (search.trial().posts().stream()
        .anyMatch(post -> post.file() == null && post.hasProblem(ProblemKind.NO_SITE))) {
      search.add(sites.subList(0, 1));
    }
    overruleBaseDirs(sites);
    if (sites.size() > 1) {
      search.addBest(sites, unplaced());
      for (String written : baseDirs) {
        search.addBest(
            folder.sites().stream().map(site -> map(written, site)).toList(), naming(written));
      }
    }
  }

  /** A build script may have overruled a base dir that leads to no site. */
  private void overruleBaseDirs(List<Proposal> sites) {
    Proposal force =
        Proposal.flag(
            MigrationSettings.FORCE_BASE_DIR, true, "Org files name a base dir that is no site.");
    List<Comparison> astray = search.trial().where(p -> !p.findsFile() && !folder.isSiteOf(p));
    boolean found =
        search.addBestGroup(sites.stream().map(site -> List.of(site, force)).toList(), astray);
    if (!found && !astray.isEmpty() && astray.size() == search.trial().posts().size()) {
      search.add(List.of(sites.get(0), force));
    }
  }

  private List<Comparison> naming(String baseDir) {
    return search.trial().where(post -> foreignBaseDir(post.post()).equals(Optional.of(baseDir)));
  }

  private List<Comparison> unplaced() {
    return search.trial().where(post -> !post.findsFile());
  }

  /** Looks for files elsewhere in the site that have the names of the missing pages. */
  private void chooseSections() {
    Tally sections = new Tally();
    Tally contentFolders = new Tally();
    List<Comparison> misplaced = new ArrayList<>();
    Set<Path> taken = new HashSet<>();
    search.trial().where(Comparison::findsFile).forEach(post -> taken.add(post.file()));
    for (Comparison post : search.trial().where(each -> !each.findsFile() && each.file() != null)) {
      PagePath path = post.post().path();
      List<Path> namesakes = namesakes(path, taken);
      if (!namesakes.isEmpty()) {
        misplaced.add(post);
      }
      for (Path page : namesakes) {
        String section = FileNames.relative(path.contentFolder(), sectionOf(page, path));
        if (!section.startsWith("..")) {
          sections.add(section.isEmpty() ? "/" : section);
        }
        String inSite = FileNames.relative(path.site().folder(), page);
        if (inSite.endsWith(path.fullRef())) {
          contentFolders.add(inSite.substring(0, inSite.length() - path.fullRef().length()));
        }
      }
    }
    String found = "Pages with the names of the posts lie there.";
    Proposal mirror =
        Proposal.flag(SiteSettings.SECTION_FROM_FOLDER, true, "Pages lie as their Org files do.");
    Proposal bundles = Proposal.flag(SiteSettings.BUNDLE_EVERY_POST, true, "Pages are bundles.");
    List<List<Proposal>> rivals = new ArrayList<>(List.of(List.of(bundles)));
    for (String content : contentFolders.top(2)) {
      rivals.add(List.of(Proposal.text(SiteSettings.CONTENT_FOLDER, content, found)));
    }
    for (String name : sections.top(3)) {
      Proposal section = Proposal.text(SiteSettings.SECTION, name, found);
      rivals.add(List.of(section));
      rivals.add(List.of(section, bundles));
    }
    rivals.add(List.of(mirror));
    search.addBestGroup(
        rivals.stream().filter(rival -> fits(rival, misplaced)).toList(), misplaced);
  }

  /** A namesake that was written by hand is no evidence. */
  private boolean fits(List<Proposal> rival, List<Comparison> misplaced) {
    return !misplaced.isEmpty()
        && search.probe(rival, misplaced).posts().stream().anyMatch(Comparison::hasPage);
  }

  private List<Path> namesakes(PagePath path, Set<Path> taken) {
    List<Path> pages = new ArrayList<>();
    if (!path.isIndex()) {
      pages.addAll(folder.named(path.name() + ".md"));
    }
    String bundle = path.isIndex() ? FileNames.lastPart(path.folder()) : path.name();
    for (Path index : folder.named(path.isIndex() ? path.name() + ".md" : "index.md")) {
      if (FileNames.name(Objects.requireNonNull(index.getParent())).equals(bundle)) {
        pages.add(index);
      }
    }
    pages.removeIf(page -> taken.contains(page) || !page.startsWith(path.site().folder()));
    return pages;
  }

  private static Path sectionOf(Path page, PagePath wanted) {
    boolean bundled = wanted.inBundle() || !page.endsWith(wanted.name() + ".md");
    return page.resolve(bundled ? "../.." : "..").normalize();
  }

  /** A base dir means this site if its posts have pages here, or it is named like one that does. */
  private Set<Path> unmapOtherSites(Set<String> baseDirs) {
    Set<String> ours = new HashSet<>(Set.of(FileNames.name(folder.root())));
    Tally uses = new Tally();
    for (Comparison post : search.trial().posts()) {
      String name = FileNames.lastPart(foreignBaseDir(post.post()).orElse(""));
      uses.add(name);
      if (post.hasPage()) {
        ours.add(name);
      }
    }
    if (search.trial().where(Comparison::hasPage).isEmpty()
        && ours.stream().allMatch(name -> uses.count(name) == 0)) {
      ours.addAll(uses.top(1));
    }
    Set<Path> others = new HashSet<>();
    for (String written : baseDirs) {
      Proposal map = map(written, folder.root());
      Set<Path> files = new HashSet<>();
      naming(written).forEach(post -> files.add(post.source()));
      // A file that also has posts of this site is exported anyway, and must not fail.
      if (!ours.contains(FileNames.lastPart(written))
          && search.draft().proposes(map)
          && search.trial().where(p -> p.hasPage() && files.contains(p.source())).isEmpty()) {
        others.addAll(files);
        search.remove(map);
      }
    }
    return others;
  }
}

package dev.oxhugo.migrate.infer;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.draft.SettingsDraft;
import dev.oxhugo.migrate.trial.Comparison;
import dev.oxhugo.migrate.trial.SettingSearch;
import dev.oxhugo.migrate.trial.Trial;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Tells the Org files that hold the site's posts from READMEs, setup files and private notes. */
public final class SourceChoice {
  private static final String USUAL_FOLDER = "content-org";
  private static final Set<String> NO_PLACE_FOR_POSTS =
      Set.of("archetypes", "layouts", "static", "assets", "templates", "snippets", "themes");
  private static final Pattern NO_NAME_FOR_A_POST =
      Pattern.compile("(?i)readme.*|changelog|contributing|license|(.*[-_.])?template|setup");

  /** Up to this many files in the top folder are named one by one. */
  private static final int FEW = 3;

  private final FolderSurvey folder;
  private final Trial trial;
  private final Set<Path> inputs = new HashSet<>();
  private final Set<Path> kept = new TreeSet<>();
  private final Map<Path, String> leftOut = new TreeMap<>();

  /** Takes a trial of all Org files, and those among them that are for another site. */
  public SourceChoice(FolderSurvey folder, Trial trial, Set<Path> forOtherSites) {
    this.folder = folder;
    this.trial = trial;
    Map<Path, List<Comparison>> byFile = new TreeMap<>();
    Map<Path, Comparison> closest = new HashMap<>();

    for (Comparison post : trial.posts()) {
      Groups.of(byFile, post.source()).add(post);
      post.inputs().stream().filter(input -> !input.equals(post.source())).forEach(inputs::add);
      if (post.hasPage()) {
        closest.merge(post.file(), post, (a, b) -> b.cost() < a.cost() ? b : a);
      }
    }
    Set<Path> published = new HashSet<>();
    closest.values().forEach(post -> published.add(post.source()));
    byFile.forEach(
        (file, posts) -> {
          String doubt =
              forOtherSites.contains(file)
                  ? "its base dir is another site"
                  : doubt(posts, inputs.contains(file), !published.isEmpty());
          if (published.contains(file) || doubt.isEmpty()) {
            kept.add(file);
          } else {
            leftOut.put(file, doubt);
          }
        });
  }

  /** Why a file that has no page of its own should get none, or "". */
  private String doubt(List<Comparison> posts, boolean used, boolean pagesAreKept) {
    Comparison first = posts.get(0);
    if (posts.stream().allMatch(Comparison::hasPage)) {
      return "another file gives its pages";
    }
    if (used && !first.post().isSubtree()) {
      return "other files include it";
    }

    if (posts.stream().noneMatch(folder::isSiteOf)) {
      return "its base dir is no Hugo site in this folder";
    }
    Path relative = folder.root().relativize(first.source());
    boolean misplaced =
        NO_NAME_FOR_A_POST.matcher(FileNames.base(FileNames.name(relative))).matches()
            && !first.post().isSubtree();
    for (Path part : relative) {
      misplaced |= NO_PLACE_FOR_POSTS.contains(part.toString());
    }
    boolean meant =
        posts.stream().anyMatch(SourceChoice::speaksOfHugo)
            || (!pagesAreKept && looksLikeAPost(first));
    return meant && !misplaced ? "" : "it has no page, and does not look like a post";
  }

  private static boolean speaksOfHugo(Comparison each) {
    Post post = each.post();
    return post.file().keywords().all().stream().anyMatch(line -> line.name().startsWith("HUGO_"))
        || (post.isSubtree()
            && (namesBaseDir(post)
                || post.entry().inherited("EXPORT_HUGO_SECTION") != null
                || inUsualFolder(each.source())
                || post.entry().properties().stream()
                    .anyMatch(
                        property -> Strings.upper(property.key()).startsWith("EXPORT_HUGO"))));
  }

  /** For a site whose pages are not kept. Hugo itself reads Org files in the content folder. */
  private static boolean looksLikeAPost(Comparison each) {
    Post post = each.post();
    return post.isSubtree()
        || inUsualFolder(each.source())
        || (namesBaseDir(post) && !each.source().startsWith(post.path().contentFolder()))
        || (post.file().keywords().first("DATE") != null
            && !each.source().startsWith(post.path().contentFolder()));
  }

  private static boolean namesBaseDir(Post post) {
    Origin.Layer layer = post.options().settings().origin(SiteSettings.BASE_DIR).layer();
    return layer.compareTo(Origin.Layer.CONFIG_FILE) > 0;
  }

  private static boolean inUsualFolder(Path file) {
    return file.toString().replace('\\', '/').contains("/" + USUAL_FOLDER + "/");
  }

  public boolean isEmpty() {
    return kept.isEmpty();
  }

  /** The files that would give pages but are not exported, each with the reason. */
  public Map<Path, String> leftOut() {
    return leftOut;
  }

  /** Narrows a search to the chosen files. */
  public void applyTo(SettingSearch search) {
    SettingsDraft before = search.draft();
    search.restart(before.with(proposals(!before.isFixed(NoteSettings.EXCLUDE_PATHS))));
    // An excluded file is private, so no post can include it any more.
    if (!Collections.disjoint(inputs, leftOut.keySet())
        && search
            .trial()
            .gainOver(trial.where(post -> kept.contains(post.source())))
            .isNegative()) {
      search.restart(before.with(proposals(false)));
    }
  }

  /** Folders where it can be, so that new posts are found; files where most are no posts. */
  private List<Proposal> proposals(boolean mayExclude) {
    Map<Path, List<Path>> byTopFolder = new TreeMap<>();
    kept.forEach(file -> Groups.of(byTopFolder, topFolder(file)).add(file));
    Set<Path> sources = new TreeSet<>();
    List<String> excluded = new ArrayList<>();
    byTopFolder.forEach(
        (top, files) -> {
          Path common = top.endsWith(USUAL_FOLDER) ? top : commonFolder(files);
          List<Path> unwanted =
              leftOut.keySet().stream().filter(f -> f.startsWith(common)).toList();
          boolean crowded = unwanted.size() > FEW && unwanted.size() >= files.size();
          if (crowded
              || (!mayExclude && !unwanted.isEmpty())
              || (isTop(common) && files.size() <= FEW)) {
            files.forEach(file -> sources.add(cleanFolderAround(file, common)));
          } else {
            sources.add(common);
            unwanted.forEach(file -> excluded.add(folder.pattern(file)));
            folder.skippedUnder(common).forEach(path -> excluded.add(folder.pattern(path)));
          }
        });
    List<String> outermost =
        sources.stream()
            .filter(path -> sources.stream().noneMatch(o -> !o.equals(path) && path.startsWith(o)))
            .map(folder::written)
            .toList();
    long pages = trial.where(post -> kept.contains(post.source()) && post.hasPage()).size();
    List<Proposal> proposals = new ArrayList<>();
    proposals.add(
        Proposal.texts(
            SiteSettings.SOURCES,
            outermost,
            pages == 0
                ? "The Org files that are written for Hugo."
                : "The Org files here give " + Strings.counted(pages, "page") + " of the site."));
    if (!excluded.isEmpty()) {
      proposals.add(
          Proposal.texts(
              NoteSettings.EXCLUDE_PATHS,
              new TreeSet<>(excluded),
              "No page of the site comes from these. Remove one to publish it."));
    }
    return proposals;
  }

  /** The largest folder below {@code top} that holds a file and none that is left out. */
  private Path cleanFolderAround(Path file, Path top) {
    Path clean = file;
    for (Path at = file.getParent(); at != null && !at.equals(top); at = at.getParent()) {
      Path wider = at;
      if (leftOut.keySet().stream().anyMatch(other -> other.startsWith(wider))
          || !folder.skippedUnder(wider).isEmpty()) {
        break;
      }
      clean = wider;
    }
    return clean;
  }

  private boolean isTop(Path path) {
    return path.equals(folder.root()) || folder.sites().contains(path);
  }

  /** The folder of a file that lies directly in the site or the root, or is one of them. */
  private Path topFolder(Path file) {
    Path top = Objects.requireNonNull(file.getParent());
    while (top.startsWith(folder.root()) && !isTop(top)) {
      Path parent = Objects.requireNonNull(top.getParent());
      if (isTop(parent)) {
        break;
      }
      top = parent;
    }
    return top;
  }

  private static Path commonFolder(List<Path> files) {
    Path common = Objects.requireNonNull(files.get(0).getParent());
    for (Path file : files) {
      while (!file.startsWith(common)) {
        common = Objects.requireNonNull(common.getParent());
      }
    }
    return common;
  }
}

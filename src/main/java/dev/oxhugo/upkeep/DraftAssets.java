package dev.oxhugo.upkeep;

import dev.oxhugo.expand.Visibility;
import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.page.Page;
import dev.oxhugo.page.assets.Asset;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Hugo keeps the page and bundle of a draft, future or expired post off the site, but publishes all
 * of {@code static/}.
 */
public final class DraftAssets {
  private DraftAssets() {}

  /**
   * The assets of a page that are to be copied. A date passes without an export, so a future post
   * gets all.
   */
  static List<Asset> copied(Post post, Page page) {
    if (page.assets().isEmpty()
        || post.options().settings().get(NoteSettings.COPY_DRAFT_ASSETS)
        || post.project().environment().preview()
        || post.visibility().isPublic()
        || post.visibility().level() == Visibility.Level.FUTURE) {
      return page.assets();
    }
    List<Asset> kept = new ArrayList<>(page.assets());
    kept.removeIf(asset -> isExposed(asset, post));
    return kept;
  }

  /** One warning for each draft with assets in {@code static/} that no other page shows. */
  public static List<Problem> check(SourceSet sources, List<? extends Rendering> rendered) {
    if (sources.project().environment().preview()) {
      return List.of();
    }
    Set<Path> shown = new HashSet<>();
    List<Rendering> drafts = new ArrayList<>();
    for (Rendering each : rendered) {
      Page page = each.page();
      if ((page == null || !page.assets().isEmpty()) && !each.post().visibility().isPublic()) {
        drafts.add(each);
      } else if (page != null) {
        for (Asset asset : page.assets()) {
          shown.add(asset.to());
        }
      }
    }
    List<Problem> found = new ArrayList<>();
    for (Rendering draft : drafts) {
      Post post = draft.post();
      Page page = draft.page();
      List<String> names = new ArrayList<>();
      for (Asset asset : page != null ? copied(post, page) : ofOldPage(post, sources)) {
        if (isExposed(asset, post)
            && !shown.contains(asset.to())
            && !isShownElsewhere(asset, post, sources)) {
          names.add(FileNames.name(asset.to()));
        }
      }
      if (!names.isEmpty()) {
        found.add(warning(post, String.join(", ", names)));
      }
    }
    return found;
  }

  private static Problem warning(Post post, String names) {
    boolean draft = post.visibility().level() == Visibility.Level.DRAFT;
    Problem warning =
        Problem.warning(
            ProblemKind.DRAFT_ASSET,
            post.position().locate(),
            "this post is "
                + (draft ? "a draft" : "held back")
                + ", but Hugo will publish "
                + names
                + " from static/; "
                + (draft ? "set copy-draft-assets = false, or " : "")
                + "make the post a bundle");
    return draft ? warning : warning.asNotice();
  }

  private static List<Asset> ofOldPage(Post post, SourceSet sources) {
    Path page = post.pageFileIfAny();
    List<Asset> assets = new ArrayList<>();
    if (page != null && page.toFile().isFile()) {
      for (Path copy : sources.history().assetsOf(post.path().site().folder(), page)) {
        assets.add(new Asset(copy, copy));
      }
    }
    return assets;
  }

  /** By a published page that this run did not render. */
  private static boolean isShownElsewhere(Asset asset, Post post, SourceSet sources) {
    Path own = sources.project().disk().real(post.pageFile());
    for (Path user : sources.history().pagesUsing(post.path().site().folder(), asset.to())) {
      WrittenPage page = user.equals(own) ? null : WrittenPage.read(user);
      if (page != null && !page.isDraft() && page.body().contains(FileNames.name(asset.to()))) {
        return true;
      }
    }
    return false;
  }

  static Path copiesFolder(Site site, Settings settings) {
    return site.folder().resolve("static").resolve(settings.get(SiteSettings.STATIC_SUBDIRECTORY));
  }

  /** A copy outside the content and {@code assets/}, from which Hugo takes only what pages use. */
  private static boolean isExposed(Asset asset, Post post) {
    Disk disk = post.project().disk();
    Path to = disk.realFolder(Objects.requireNonNull(asset.to().getParent()));
    // An earlier copy stands in for an original that is missing.
    Path copies = disk.realFolder(copiesFolder(post.path().site(), post.options().settings()));
    return (!asset.from().equals(asset.to()) || to.equals(copies))
        && !(post.path().inBundle() && to.startsWith(disk.realFolder(post.path().directory())))
        && !to.startsWith(disk.realFolder(post.path().site().folder()).resolve("assets"));
  }
}

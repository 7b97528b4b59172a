package dev.oxhugo.export;

import dev.oxhugo.io.Disk;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.page.Page;
import dev.oxhugo.page.assets.Asset;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Hugo keeps a draft's page and bundle off the site, but publishes all of {@code static/}. */
final class DraftAssets {
  private DraftAssets() {}

  /** The assets of a page that are to be copied. */
  static List<Asset> copied(Post post, Page page) {
    if (page.assets().isEmpty()
        || post.options().settings().get(NoteSettings.COPY_DRAFT_ASSETS)
        || post.project().environment().preview()
        || !isDraft(post)) {
      return page.assets();
    }
    List<Asset> kept = new ArrayList<>(page.assets());
    kept.removeIf(asset -> isExposed(asset, post));
    return kept;
  }

  /** One warning for each draft with assets in {@code static/} that no other page shows. */
  static List<Problem> check(Sources sources, List<RenderedPost> rendered) {
    if (sources.project().environment().preview()) {
      return List.of();
    }
    Set<Path> shown = new HashSet<>();
    List<RenderedPost> drafts = new ArrayList<>();
    for (RenderedPost each : rendered) {
      Page page = each.page();
      if (page != null && !page.assets().isEmpty() && isDraft(each.post())) {
        drafts.add(each);
      } else if (page != null) {
        for (Asset asset : page.assets()) {
          shown.add(asset.to());
        }
      }
    }
    List<Problem> found = new ArrayList<>();
    for (RenderedPost draft : drafts) {
      Post post = draft.post();
      List<String> names = new ArrayList<>();
      for (Asset asset : copied(post, Objects.requireNonNull(draft.page()))) {
        if (isExposed(asset, post)
            && !shown.contains(asset.to())
            && !isShownElsewhere(asset, post, sources)) {
          names.add(FileNames.name(asset.to()));
        }
      }
      if (!names.isEmpty()) {
        Problem warning =
            Problem.warning(
                ProblemKind.DRAFT_ASSET,
                post.position().locate(),
                "this post is a draft, but Hugo will publish "
                    + String.join(", ", names)
                    + " from static/; set copy-draft-assets = false, or make the post a bundle");
        found.addAll(post.options().settings().get(SiteSettings.WARNINGS).apply(List.of(warning)));
      }
    }
    return found;
  }

  /** By a published page that this run did not render. */
  private static boolean isShownElsewhere(Asset asset, Post post, Sources sources) {
    Path own = sources.project().disk().real(post.pageFile());
    for (Path user : sources.history().pagesUsing(post.path().site().folder(), asset.to())) {
      WrittenPage page = user.equals(own) ? null : WrittenPage.read(user);
      if (page != null && !page.isDraft() && page.body().contains(FileNames.name(asset.to()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDraft(Post post) {
    try {
      return post.isDraft() && !post.path().site().config().buildsDrafts(new Problems());
    } catch (ProblemException settledByAnInclude) {
      return true;
    }
  }

  /** A copy outside the content and {@code assets/}, from which Hugo takes only what pages use. */
  private static boolean isExposed(Asset asset, Post post) {
    Disk disk = post.project().disk();
    Path to = disk.realFolder(Objects.requireNonNull(asset.to().getParent()));
    return !asset.from().equals(asset.to())
        && !(post.path().inBundle() && to.startsWith(disk.realFolder(post.path().directory())))
        && !to.startsWith(disk.realFolder(post.path().site().folder()).resolve("assets"));
  }
}

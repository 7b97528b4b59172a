package dev.oxhugo.upkeep;

import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.output.AssetCopy;
import dev.oxhugo.output.LastmodLine;
import dev.oxhugo.output.PageOutput;
import dev.oxhugo.output.plan.OrgSource;
import dev.oxhugo.page.Page;
import dev.oxhugo.page.assets.Asset;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.FrontMatterSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.SetupRules;
import dev.oxhugo.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Puts posts and Org files in the terms of the output package. */
public final class Outputs {
  private Outputs() {}

  public static PageOutput of(Post post, Page page) {
    Settings settings = post.options().settings();
    List<AssetCopy> assets = new ArrayList<>();
    for (Asset asset : DraftAssets.copied(post, page)) {
      assets.add(
          new AssetCopy(asset.from(), asset.to(), settings.get(SiteSettings.KEEP_PHOTO_LOCATIONS)));
    }
    String lastmod = page.automaticLastmod();
    int start = lastmod == null ? 0 : page.text().indexOf("\n" + lastmod) + 1;
    return new PageOutput(
        post.path().site().folder(),
        post.pageFile(),
        page.text(),
        post.file().path(),
        post.name(),
        post.position(),
        assets,
        lastmod == null || start == 0
            ? null
            : new LastmodLine(
                start,
                start + lastmod.length(),
                settings.get(FrontMatterSettings.SUPPRESS_LASTMOD_PERIOD) != 0));
  }

  /** {@code extent} is that of the files which did not fail as a whole. */
  public static List<OrgSource> of(SourceSet sources, OrgSource.Extent extent) {
    List<OrgSource> all = new ArrayList<>();
    for (PostFile file : sources.files()) {
      all.add(new OrgSource(file.file().path(), extent, factsOf(file, sources.project())));
    }
    for (Path path : sources.unreadable()) {
      PostFile file = sources.opened().get(path);
      OrgSource.Facts facts = file == null ? null : factsOf(file, sources.project());
      all.add(new OrgSource(path, OrgSource.Extent.NOTHING, facts));
    }
    for (Path path : sources.skipped()) {
      all.add(new OrgSource(path, extent, null));
    }
    return all;
  }

  private static OrgSource.Facts factsOf(PostFile posts, Project project) {
    OrgFile file = posts.file();
    Path hiddenIn = posts.verdicts().hidesFileItself() ? project.rootOf(file) : null;
    boolean subtrees = posts.couldBePost() && posts.holdsOrHeldSubtreePosts();
    Site site = subtrees ? project.siteFor(file, posts.context().options().settings()) : null;
    return new OrgSource.Facts(
        site == null ? null : site.folder(),
        file.path().equals(hiddenIn) ? file.folder() : hiddenIn,
        subtrees,
        SetupRules.in(file));
  }
}

package dev.oxhugo.upkeep;

import dev.oxhugo.hugo.AddressClashes;
import dev.oxhugo.hugo.ContentFile;
import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.hugo.PageOutcome;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.file.SiteWriter;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.site.PostPage;
import dev.oxhugo.site.Site;
import dev.oxhugo.site.link.SitePages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says where Hugo will not do with the files what their writer expects. */
public final class HugoWarnings {
  private HugoWarnings() {}

  /** Ask before rendering, so that an address that needs the title shares the post's expansion. */
  public static @Nullable Problem ofUnbuiltPage(Post post) {
    HugoSite hugo = SitePages.around(post).hugo();
    PageOutcome.NotBuilt absent = hugo.whyNeverBuilt(post.page());
    if (absent == null) {
      hugo.addressOf(post.page());
      return null;
    }
    boolean switchedOff = absent.cause() == PageOutcome.Cause.SWITCHED_OFF;
    String remedy =
        switchedOff
            ? "if it should have one, change that in the post or in Hugo's configuration"
            : "give the post another file name, bundle or section";
    Problem warning =
        Problem.warning(
            ProblemKind.UNBUILT_PAGE,
            post.position().locate(),
            "Hugo will not build this post's page, as it " + absent.explanation() + "; " + remedy);
    return switchedOff ? warning.asNotice() : warning;
  }

  /** About the sites that the sources export to. */
  public static List<Problem> ofSites(SourceSet sources) {
    List<Problem> found = new ArrayList<>();
    Set<Site> sites = new LinkedHashSet<>();
    for (PostFile file : sources.files()) {
      Site site = sources.project().siteFor(file.file(), file.context().options().settings());
      if (site != null) {
        sites.add(site);
        if (sources.hugoOf(site).publishes(file.file().path()) && file.verdicts().hidesAnything()) {
          found.add(exposure(file.file().path()));
        }
      }
    }
    for (Site site : sites) {
      for (Path skipped : sources.skipped()) {
        if (sources.hugoOf(site).publishes(skipped)) {
          found.add(exposure(skipped));
        }
      }
      for (AddressClashes.Clash clash : sources.hugoOf(site).clashes()) {
        if (!isOneFileToTheWriter(clash)) {
          found.add(describe(clash, site));
        }
      }
    }
    return found;
  }

  private static Problem exposure(Path file) {
    return Problem.warning(
        ProblemKind.EXPOSED_SOURCE,
        Location.startOf(file),
        "Hugo itself publishes this file from where it lies, with what oxhugo holds back; move it"
            + " out of Hugo's content and static folders");
  }

  /** The writer warns of two posts whose files differ only in case. */
  private static boolean isOneFileToTheWriter(AddressClashes.Clash clash) {
    return clash.other() instanceof PostPage
        && SiteWriter.fold(clash.own().path().toString())
            .equals(SiteWriter.fold(clash.other().path().toString()));
  }

  private static Problem describe(AddressClashes.Clash clash, Site site) {
    return Problem.warning(
        ProblemKind.PATH_CLASH,
        ((PostPage) clash.own()).post().position().locate(),
        nameOf(clash.own(), site)
            + " and "
            + nameOf(clash.other(), site)
            + " both go to "
            + clash.place()
            + ", so Hugo drops one; rename one of them");
  }

  private static String nameOf(ContentFile file, Site site) {
    String page = FileNames.relative(site.folder(), file.path());
    if (!(file instanceof PostPage own)) {
      return page;
    }
    Location at = own.post().position().locate();
    return page + " (" + FileNames.relative(site.folder(), at.file()) + ":" + at.line() + ")";
  }
}

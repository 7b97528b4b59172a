package dev.oxhugo.upkeep;

import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.page.Page;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.SitePages;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether the links from and to a page that is not rendered anew will land after a run. */
final class PageLinks {
  private static final Pattern REFERENCE =
      Pattern.compile("\\{\\{[<%]\\s*(?:rel)?ref\\s+(?:path=)?\"?([^\"#>%]+)");

  private final List<? extends Rendering> rendered;
  private final Set<String> linkedNames = new HashSet<>();

  PageLinks(List<? extends Rendering> rendered) {
    this.rendered = rendered;
  }

  synchronized boolean wouldStopHugo(Rendering fresh, WrittenPage committed) {
    Post post = fresh.post();
    if (committed.isDraft() && !post.path().site().config().buildsDrafts(new Problems())) {
      return post.visibility().isPublic() && isLinked(post);
    }
    Page page = fresh.page();
    HugoSite hugo = SitePages.around(post).hugo();
    Matcher reference = REFERENCE.matcher(committed.body());
    while (reference.find()) {
      // Where the new page has the same link, it would do no better.
      boolean shared = page != null && page.text().contains(reference.group() + "\"");
      String target = reference.group(1).strip();
      if (!shared && !target.isEmpty() && hugo.isDeadEnd(post.page(), target, "")) {
        return true;
      }
    }
    return false;
  }

  private boolean isLinked(Post post) {
    if (linkedNames.isEmpty()) {
      for (Rendering each : rendered) {
        if (each.page() != null && each.post().visibility().isPublic()) {
          linkedNames.addAll(new WrittenPage(each.page().text()).linkedNames());
        }
      }
    }
    return linkedNames.contains(WrittenPage.nameOf(post.path().fullRef()));
  }
}

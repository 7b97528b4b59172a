package dev.oxhugo.export;

import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.hugo.PageOutcome;
import dev.oxhugo.report.Location;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.link.SitePages;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an exported post's front matter would say of it.
 *
 * @param source its heading, or the title of its file
 */
public record PostSummary(
    Post post,
    Location source,
    Path page,
    @Nullable String title,
    @Nullable String date,
    boolean draft,
    List<String> tags,
    List<String> categories) {
  public PostSummary {
    tags = List.copyOf(tags);
    categories = List.copyOf(categories);
  }

  /** The name of its page, or of the bundle whose index that is. */
  public String name() {
    return post.path().inBundle() ? post.path().shortRef() : post.name();
  }

  /** Its full address, which a draft has too. Null if it will have none, or oxhugo cannot tell. */
  public @Nullable String url() {
    HugoSite hugo = SitePages.around(post).hugo();
    return hugo.whyNeverBuilt(post.page()) == null
            && hugo.addressOf(post.page()) instanceof PageOutcome.Built built
        ? built.url()
        : null;
  }

  /** Whether it has a tag or category, as Org or as the page spells it, in any letter case. */
  public boolean hasTag(String tag) {
    return holds(tags, tag)
        || holds(categories, tag.startsWith("@") ? tag.substring(1) : tag)
        || holds(post.entry().allTags(), tag);
  }

  private static boolean holds(List<String> names, String wanted) {
    for (String name : names) {
      if (name.equalsIgnoreCase(wanted)) {
        return true;
      }
    }
    return false;
  }
}

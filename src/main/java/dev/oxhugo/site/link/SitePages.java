package dev.oxhugo.site.link;

import dev.oxhugo.hugo.ContentFile;
import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.hugo.HugoSite;
import dev.oxhugo.hugo.PageOutcome;
import dev.oxhugo.hugo.References;
import dev.oxhugo.report.Problems;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.Project;
import dev.oxhugo.site.Site;
import dev.oxhugo.util.Once;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The model of one Hugo site with the posts of a run in it. Safe for many threads. */
public final class SitePages {
  private final Project project;
  private final Site site;
  private final HugoSite hugo;
  private final Once<FormerAddresses> former = new Once<>();
  private final Map<Post, Set<Post>> linkers = new ConcurrentHashMap<>();
  private final Set<Post> pageless = ConcurrentHashMap.newKeySet();

  SitePages(Project project, Site site) {
    this.project = project;
    this.site = site;
    this.hugo =
        new HugoSite(
            site.folder(),
            site.config(),
            project.reader(),
            project.disk(),
            project.environment().now().toInstant(),
            new PlannedPosts(project, site),
            project.problems());
  }

  /** Throws a {@code ProblemException} if the post has no place. */
  public static SitePages around(Post post) {
    return LinkIndexes.pagesOf(post.project(), post.path().site());
  }

  public HugoSite hugo() {
    return hugo;
  }

  public FormerAddresses formerAddresses() {
    return former.get(
        () -> new FormerAddresses(site.folder(), project.reader(), project.problems()));
  }

  /**
   * Current Hugo gives a shared bundle's files to the default language, and drops them if that has
   * no page there.
   */
  public static boolean publishesBundleFiles(Post post) {
    return !sharesFolderWithTranslations(post)
        || around(post).hugo().references().hasTranslation(post.page(), defaultLanguage(post));
  }

  /** Whether its name gives it a language that has no content folder of its own. */
  private static boolean sharesFolderWithTranslations(Post post) {
    HugoConfig config = post.path().site().config();
    Problems problems = post.project().problems();
    String suffix = config.languageSuffix(post.path().name(), problems);
    return !suffix.isEmpty() && config.languageContentDir(suffix, problems).isEmpty();
  }

  private static String defaultLanguage(Post post) {
    return post.path().site().config().defaultLanguage(post.project().problems());
  }

  /**
   * Where a translation finds those files, with a last slash; empty if they are beside its page.
   */
  public static String bundleFilesAddress(Post post) {
    if (!sharesFolderWithTranslations(post)) {
      return "";
    }
    HugoSite hugo = around(post).hugo();
    References references = hugo.references();
    ContentFile owner =
        references.find(post.page(), references.fullRef(post.page()), defaultLanguage(post));
    // Each host has its own copies.
    if (owner == null
        || owner.equals(post.page())
        || !(hugo.outcomeOf(owner) instanceof PageOutcome.Built built)
        || !built.base().equals(hugo.baseOf(post.page()))) {
      return "";
    }
    boolean rewritten = post.path().site().config().rewritesUrls(post.project().problems());
    String address = (rewritten ? "" : built.basePath()) + built.encodedAddress();
    return address.substring(0, address.lastIndexOf('/') + 1);
  }

  /** Notes that a page refers to another post, and says whether that has failed without a page. */
  boolean refersInVain(Post from, Post target) {
    linkers.computeIfAbsent(target, unused -> ConcurrentHashMap.newKeySet()).add(from);
    return pageless.contains(target);
  }

  /**
   * Says that a post has failed, and has no earlier page that Hugo builds. Returns the posts that
   * have counted on one, and must be rendered again.
   */
  public Set<Post> markPageless(Post post) {
    pageless.add(post);
    return Set.copyOf(linkers.getOrDefault(post, Set.of()));
  }
}

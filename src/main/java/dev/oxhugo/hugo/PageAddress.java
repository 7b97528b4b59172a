package dev.oxhugo.hugo;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.function.Supplier;

/** Works out the address of one page, from its place, its front matter and the permalinks. */
final class PageAddress {
  private static final String INDEX = "index.html";

  private final ContentPath page;
  private final AddressRules rules;
  private final ContentTree tree;
  private final PageDates cheap;
  private final Supplier<PageDates> full;

  /** {@code full} has the title and the final dates, and is asked only by tokens that need them. */
  PageAddress(
      ContentPath page,
      AddressRules rules,
      ContentTree tree,
      PageDates cheap,
      Supplier<PageDates> full) {
    this.page = page;
    this.rules = rules;
    this.tree = tree;
    this.cheap = cheap;
    this.full = full;
  }

  /** Throws an {@link UnfollowedFeature}. */
  String find() {
    rules.checkFollowed(page.kind(), cheap.facts());
    for (ContentPath index :
        page.isBranchIndex() ? tree.indexesOf(page.folder()) : List.<ContentPath>of()) {
      if (index.isLeafIndex() && !index.language().equals(page.language())) {
        throw new UnfollowedFeature("a folder that is a leaf bundle in only some languages");
      }
    }
    String url = cheap.facts().url();
    if (url != null && !url.isEmpty() && !page.kind().equals("home")) {
      return given(url.indexOf(':') < 0 ? url : expanded(url));
    }
    String pattern = rules.permalink(page);
    boolean regular = page.kind().equals("page");
    boolean ugly = rules.isUgly(page.section());
    String path;
    if (!pattern.isEmpty() && !page.kind().equals("home")) {
      path = AddressPaths.clean(expanded(pattern));
    } else if (regular) {
      String slug = cheap.slug();
      String name =
          slug.isEmpty() ? rules.spelled(FileNames.lastPart(page.base())) : slug.stripLeading();
      path = rules.slugified(rules.spelled(page.container())) + "/" + name;
      ugly |= name.equals("index") && !page.isIndex();
    } else {
      path = rules.spelled(page.folder());
    }
    if (ugly && (regular || page.kind().equals("term"))) {
      return rules.prefix + withoutIndex(AddressPaths.clean(rules.slugified(path + ".html")));
    }
    return rules.prefix + AddressPaths.clean(rules.slugified(path)) + (ugly ? "/" + INDEX : "/");
  }

  /** A {@code url} is taken as it is, and gets the language only if it is relative. */
  private String given(String url) {
    if (url.indexOf('%') >= 0 || url.indexOf('?') >= 0) {
      throw new UnfollowedFeature("a `url` with an escape or a query");
    }
    boolean folder = url.endsWith("/") || url.indexOf('.') < 0;
    return (url.startsWith("/") ? "" : rules.prefix)
        + withoutIndex(AddressPaths.clean(url) + (folder ? "/" : ""));
  }

  private static String withoutIndex(String path) {
    return path.endsWith("/" + INDEX) ? path.substring(0, path.length() - INDEX.length()) : path;
  }

  private String expanded(String pattern) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < pattern.length(); ) {
      int end = pattern.charAt(at) == ':' ? PermalinkTokens.end(pattern, at) : at + 1;
      if (pattern.startsWith("\\:", at)) {
        out.append(':');
        end = at + 2;
      } else {
        out.append(end > at + 1 ? valueOf(pattern.substring(at + 1, end)) : pattern.charAt(at));
      }
      at = end;
    }
    // Hugo decodes the result as a query, in which a plus sign is a blank.
    return out.toString().replace('+', ' ');
  }

  private String valueOf(String token) {
    String name = FileNames.lastPart(page.base());
    String slug = cheap.slug();
    return switch (token) {
      case "section" -> page.section();
      case "sections" -> "/" + String.join("/", sections());
      case "title" -> title();
      case "slug" -> slug.isEmpty() ? title() : rules.slugified(slug);
      case "filename" -> page.isBranchIndex() ? "" : rules.slugified(name);
      case "contentbasename" -> rules.slugified(name);
      case "slugorfilename" -> slug.isEmpty() ? valueOf("filename") : rules.slugified(slug);
      case "slugorcontentbasename" -> rules.slugified(slug.isEmpty() ? name : slug);
      default ->
          token.startsWith("sections[")
              ? String.join("/", PermalinkTokens.slice(sections(), token))
              : PermalinkTokens.partOf(full.get().date(), token);
    };
  }

  private String title() {
    String title = full.get().facts().title();
    return rules.slugified(title == null ? "" : title);
  }

  /** The folders down to the page's section: the top one, or the deepest with an {@code _index}. */
  private List<String> sections() {
    String folder = page.isBranchIndex() ? page.folder() : page.container();
    while (!page.isBranchIndex() && folder.lastIndexOf('/') > 0 && !isSection(folder)) {
      folder = ContentPath.parentOf(folder);
    }
    List<String> parts = Strings.split(ContentPath.normalized(folder), '/');
    return parts.subList(1, parts.size());
  }

  private boolean isSection(String folder) {
    for (ContentPath index : tree.indexesOf(folder)) {
      if (index.isBranchIndex() && index.language().equals(page.language())) {
        return true;
      }
    }
    return false;
  }
}

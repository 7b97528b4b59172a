package dev.oxhugo.reader;

import dev.oxhugo.org.tree.Link;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Follows the links and images of pages, and holds where they land against Org's own lookup. */
final class LinkCheck {
  private final BuiltSite site;
  private final List<OrgReading> posts;
  private final Map<String, HtmlReading> soundPages;

  /** Positions can be compared only on {@code soundPages}, whose text is that of their posts. */
  LinkCheck(BuiltSite site, List<OrgReading> posts, Map<String, HtmlReading> soundPages) {
    this.site = site;
    this.posts = posts;
    this.soundPages = soundPages;
  }

  List<ReaderFault> check(OrgReading org, HtmlReading html) throws IOException {
    List<ReaderFault> faults = new ArrayList<>();
    for (Map.Entry<Integer, Link> link : org.links.entrySet()) {
      Element shown = html.links.get(link.getKey());
      String wrong =
          shown == null ? "joined to the link before" : follow(org.post, link.getValue(), shown);
      add(faults, "link", wrong, org.post, link.getValue().span().text() + "\n" + shown);
    }
    for (Map.Entry<Integer, Link> image : org.images.entrySet()) {
      Element shown = html.images.get(image.getKey());
      add(
          faults,
          "image",
          fetch(org.post, image.getValue(), shown),
          org.post,
          image.getValue().span().text() + "\n" + shown);
    }
    for (Element entry : html.page.select(".ox-hugo-toc a")) {
      Integer position = html.anchors.get(BuiltSite.fragment(entry.attr("href")));
      boolean lands = position != null && org.places.containsValue(position);
      add(
          faults,
          "link",
          lands ? "" : "from the contents to no heading",
          org.post,
          entry.toString());
    }
    return faults;
  }

  private static void add(
      List<ReaderFault> faults, String topic, String wrong, OrgPost post, String detail) {
    if (!wrong.isEmpty()) {
      faults.add(new ReaderFault(topic + ": " + wrong, post.key(), detail));
    }
  }

  /** What is wrong with a link, or nothing. */
  private String follow(OrgPost from, Link link, Element shown) throws IOException {
    if (link.children().isEmpty() && shown.text().isBlank()) {
      return "has no text";
    }
    return switch (link.type()) {
      case Link.ID -> land(null, "id:" + link.path(), shown);
      case Link.CUSTOM_ID -> land(from.file(), "#" + link.path(), shown);
      case Link.FUZZY, Link.RADIO ->
          link.path().matches("\\w+://.*")
              ? leave(link, shown)
              : land(from.file(), link.path(), shown);
      case Link.FILE ->
          link.path().endsWith(".org")
              ? land(from.file().resolveSibling(link.path()).normalize(), link.search(), shown)
              : fetch(from, link, shown);
      case "info" -> shown.attr("href").endsWith("/Tables.html") ? "" : "to another node";
      default -> leave(link, shown);
    };
  }

  private static String leave(Link link, Element shown) {
    String address = BuiltSite.decoded(link.raw().replaceFirst("^doi:", "https://doi.org/"));
    // An address that was copied from HTML may lose its `amp;`, which is what its writer means.
    if (!BuiltSite.decoded(shown.attr("href"))
        .replace("&amp;", "&")
        .equals(address.replace("&amp;", "&"))) {
      return "to another address";
    }
    boolean labelled =
        !link.children().isEmpty() || BuiltSite.decoded(shown.text()).equals(address);
    return labelled ? "" : "shows another address";
  }

  private String fetch(OrgPost from, Link link, Element shown) throws IOException {
    if (!Files.exists(from.file().resolveSibling(link.path()))) {
      // Emphasis has cut a link short, and Org takes what is left for one.
      return shown.attr("href").equals(link.path()) ? "" : "to another address";
    }
    String served = site.text(BuiltSite.address(shown));
    if (served == null) {
      return "to no file";
    }
    return served.equals(Files.readString(from.file().resolveSibling(link.path())))
        ? ""
        : "to another file";
  }

  /** A link to a whole post may lead to its translation into the language of the linking page. */
  private static boolean isTranslationFor(Document from, Document reached, String meant) {
    return !reached.equals(from)
        && reached.expectFirst("html").attr("lang").equals(from.expectFirst("html").attr("lang"))
        && reached.select("meta[name=translation]").eachAttr("content").contains(meant);
  }

  /** With no file, any is searched; with nothing to search for, the file's post is meant. */
  private String land(Path file, String search, Element shown) {
    Optional<OrgReading> meant =
        posts.stream()
            .filter(org -> file == null || org.post.file().equals(file))
            .filter(org -> search == null || org.places.containsKey(search))
            .findFirst();
    if (meant.isEmpty()) {
      return "to a place that the Org text lacks";
    }
    String key = meant.get().post.key();
    String address = BuiltSite.address(shown);
    Document page = site.page(address);
    if (page != null
        && meant.get().post.isFoundBy(search)
        && isTranslationFor(shown.ownerDocument(), page, key)) {
      return "";
    }
    if (page == null || !page.body().id().equals(key)) {
      return page == null || shown.attr("href").isEmpty() ? "to no page" : "to another page";
    }
    String id = BuiltSite.fragment(address);
    if (!id.isEmpty() && page.getElementById(id) == null) {
      return "to no anchor";
    }
    if (!soundPages.containsKey(key)) {
      return "";
    }
    Integer reached = id.isEmpty() ? Integer.valueOf(0) : soundPages.get(key).anchors.get(id);
    Integer wanted = search == null ? Integer.valueOf(0) : meant.get().places.get(search);
    return wanted.equals(reached) ? "" : "to another place on the page";
  }
}

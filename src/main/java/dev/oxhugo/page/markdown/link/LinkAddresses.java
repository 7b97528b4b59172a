package dev.oxhugo.page.markdown.link;

import dev.oxhugo.org.tree.Link;
import dev.oxhugo.page.assets.Attachments;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.util.List;

/** The addresses of links to the web and to files. */
final class LinkAddresses {
  private static final String KEPT_IN_URLS = "%!$&'()*+,;=:@/?";
  private static final List<String> SYSTEM_FOLDERS =
      Strings.words("/home/ /Users/ /root/ /tmp/ /etc/ /usr/ /var/ /opt/ /mnt/ /Volumes/");

  private LinkAddresses() {}

  static boolean isUrl(Link link) {
    String type = link.type();
    return type.equals("https")
        || type.equals("http")
        || type.equals("ftp")
        || type.equals("mailto");
  }

  static Address.Url url(Link link, PageContext page) {
    String path = link.path();
    int hostEnd = path.startsWith("//") ? 2 : 0;
    while (hostEnd > 0 && hostEnd < path.length() && "/?#".indexOf(path.charAt(hostEnd)) < 0) {
      hostEnd++;
    }
    int host = path.lastIndexOf('@', hostEnd - 1) + 1;
    int hash = path.indexOf('#');
    String rest =
        hash < 0
            ? Urls.encode(path.substring(hostEnd), KEPT_IN_URLS)
            : Urls.encode(path.substring(hostEnd, hash), KEPT_IN_URLS)
                + "#"
                + Urls.encode(path.substring(hash + 1), KEPT_IN_URLS);
    String shown =
        link.type()
            + ":"
            + path.substring(0, host)
            + Strings.lower(path.substring(host, hostEnd))
            + rest;
    // Blackfriday would read underscores in an address as emphasis.
    shown = page.dialect.goldmark() ? shown : shown.replace("_", "%5F");
    return new Address.Url(Urls.withoutStrayPercents(shown), shown);
  }

  /** The address of a linked local file, which is copied into the site if need be. */
  static String ofFile(Link link, boolean image, PageContext page) {
    String path =
        link.type().equals("attachment")
            ? Attachments.pathOf(link, page.post, page.settings)
            : link.path();
    return page.assets.addressOf(
        path.startsWith("file://") ? path.substring("file://".length()) : path,
        image,
        link.span().start());
  }

  static String ofImage(Link link, PageContext page) {
    return isUrl(link)
        ? url(link, page).url()
        : Urls.withoutStrayPercents(ofFile(link, true, page));
  }

  /** Whether an address is still a path on the author's disk, which no reader can follow. */
  static boolean isOnThisMachine(String address) {
    for (String folder : SYSTEM_FOLDERS) {
      if (address.startsWith(folder) && address.length() > folder.length()) {
        return true;
      }
    }
    return address.startsWith("~/") || address.indexOf(':') == 1;
  }

  /**
   * Hugo's templates replace such an address: that of figures, and the link hook of multilingual
   * sites.
   */
  static boolean hasRareScheme(Address address) {
    return address instanceof Address.Url at
        && !at.url().startsWith("http")
        && !at.url().startsWith("mailto:")
        && (at.url().startsWith("ftp:") || Urls.hasKnownScheme(at.url()));
  }
}

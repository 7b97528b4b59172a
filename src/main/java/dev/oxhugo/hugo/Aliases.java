package dev.oxhugo.hugo;

import java.util.List;

/** How a page's {@code aliases} name another address. */
public final class Aliases {
  private Aliases() {}

  /**
   * The alias that redirects from an address to a page. Only current Hugo puts the language before
   * an absolute one, so a page in a language's folder gets a relative one.
   */
  public static String spell(String address, PageOutcome.Built page) {
    if (page.languageFolder().isEmpty()) {
      return address;
    }
    String up = "";
    String from = above(page);
    while (!address.startsWith(from + "/")) {
      from = ContentPath.parentOf(from);
      up += "../";
    }
    return (up.isEmpty() ? "./" : up) + address.substring(from.length() + 1);
  }

  /** Whether one of a page's aliases redirects from an address. */
  public static boolean cover(List<String> aliases, String address, PageOutcome.Built page) {
    for (String alias : aliases) {
      String start = alias.startsWith("/") ? page.languageFolder() : above(page) + "/";
      if (AddressPaths.clean(start + alias).equals(AddressPaths.clean(address))) {
        return true;
      }
    }
    return false;
  }

  private static String above(PageOutcome.Built page) {
    return ContentPath.parentOf(AddressPaths.clean(page.address()));
  }
}

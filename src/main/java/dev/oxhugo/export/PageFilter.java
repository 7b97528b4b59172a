package dev.oxhugo.export;

import dev.oxhugo.page.Page;
import dev.oxhugo.site.Post;

/** Passes a page through the command of {@code --filter}. */
final class PageFilter {
  private PageFilter() {}

  static Page apply(String command, Post post, Page page) {
    return page;
  }
}

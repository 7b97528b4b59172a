package dev.oxhugo.page.markdown.link;

import org.jspecify.annotations.Nullable;

/** What a link comes to, before it is written as Markdown or as HTML. */
public sealed interface LinkTarget {
  /** An address, with its rendered label if it has one. */
  record Address(String url, @Nullable String label) implements LinkTarget {}

  /** Finished text in place of a link, or null for nothing at all. */
  record Instead(@Nullable String text) implements LinkTarget {}
}

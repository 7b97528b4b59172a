package dev.oxhugo.page.markdown.link;

import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Piece;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a link comes to. */
sealed interface LinkTarget {
  /** An address, with its label if it has one. */
  record At(Address address, List<Piece> label) implements LinkTarget {
    At(String url, List<Piece> label) {
      this(new Address.Url(url), label);
    }
  }

  /** What stands in place of a link; null for nothing at all, not even the blanks after it. */
  record Instead(@Nullable List<Piece> pieces) implements LinkTarget {}
}

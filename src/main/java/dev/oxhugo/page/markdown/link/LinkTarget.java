package dev.oxhugo.page.markdown.link;

import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Piece;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a link comes to. */
sealed interface LinkTarget {
  /** An address, with its label if it has one. With {@code shadowed}, no link hook may see it. */
  record At(Address address, List<Piece> label, boolean shadowed) implements LinkTarget {
    At(Address address, List<Piece> label) {
      this(address, label, false);
    }

    At(String url, List<Piece> label) {
      this(new Address.Url(url), label);
    }

    /** An element is what keeps a link from the hook that Hugo has for multilingual sites. */
    Piece.Hyperlink around(List<Piece> children, PageContext page) {
      boolean element = shadowed || (LinkAddresses.hasRareScheme(address) && page.isMultilingual());
      Piece.Hyperlink.Form form =
          element ? Piece.Hyperlink.Form.ELEMENT : Piece.Hyperlink.Form.MARKDOWN;
      return new Piece.Hyperlink(address, children, form, List.of());
    }
  }

  /** What stands in place of a link; null for nothing at all, not even the blanks after it. */
  record Instead(@Nullable List<Piece> pieces) implements LinkTarget {}
}

package dev.oxhugo.page.markdown.link;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.page.markdown.context.Attributes;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a player of a link to a film or a recording. */
final class MediaPlayers {
  private static final List<String> ATTRIBUTES = List.of("width", "height", "class", "title");

  private MediaPlayers() {}

  /** Null if the link is to anything else. A browser that cannot play the file shows the link. */
  static @Nullable List<Piece> of(Link link, Piece.Hyperlink fallback, Element holder) {
    String element =
        switch (Strings.lower(FileNames.extension(FileNames.lastPart(link.path())))) {
          case "mp4", "webm" -> "video";
          case "mp3", "ogg" -> "audio";
          default -> null;
        };
    if (element == null || !(fallback.address() instanceof Address.Url url)) {
      return null;
    }
    List<Attribute> attributes = new ArrayList<>();
    attributes.add(new Attribute("src", url.url()));
    attributes.add(new Attribute("controls", "", Attribute.Form.FLAG));
    // Another site learns nothing of the reader until they press play.
    attributes.add(new Attribute("preload", LinkAddresses.isUrl(link) ? "none" : "metadata"));
    attributes.add(new Attribute("style", "max-width: 100%"));
    attributes.addAll(Attributes.html(holder).only(ATTRIBUTES).list(Attribute.Form.HTML));
    return new Pieces().open(element, attributes).add(fallback).close(element).list();
  }
}

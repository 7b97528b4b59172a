package dev.oxhugo.site;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Text;
import java.util.ArrayList;
import java.util.List;

/** Gives a title to a note that has no keywords. */
final class PlainNoteTitles {
  private PlainNoteTitles() {}

  /** The first heading becomes the title, and what is under it moves up. */
  static Content titled(Content content, Post post) {
    List<Element> body = new ArrayList<>();
    List<Inline> title = content.title();
    for (Element element : content.body()) {
      if (title == null && element instanceof Headline first) {
        title = first.heading().title();
        body.addAll(first.children());
      } else {
        body.add(element);
      }
    }
    if (title == null) {
      title = List.of(new Text(post.span(), post.name().replace('-', ' ').replace('_', ' ')));
    }
    return new Content(
        content.options(),
        body,
        title,
        content.author(),
        content.dates(),
        content.footnotes(),
        content.dependencies(),
        content.code(),
        content.problems());
  }
}

package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.TagNames;
import dev.oxhugo.text.Chars;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands around a title, in a heading, a table of contents or an inline task. */
final class HeadingLabels {
  private HeadingLabels() {}

  /** With a blank after it; empty if there is none to show. */
  static List<Piece> todo(BlockContext page, Heading heading) {
    return todo(page, heading, "org-todo ");
  }

  static List<Piece> todo(BlockContext page, Heading heading, String classPrefix) {
    String keyword = heading.todo();
    if (keyword == null || !page.settings.get(ExportOptions.WITH_TODO_KEYWORDS)) {
      return List.of();
    }
    String classes = classPrefix + (heading.done() ? "done " : "todo ") + asClass(keyword);
    return span(classes, TagNames.withSpaces(keyword)).markup(" ").list();
  }

  /** With a blank after it. */
  static List<Piece> number(@Nullable String number) {
    return number == null ? List.of() : span("section-num", number).markup(" ").list();
  }

  /** Empty if there are none to show. */
  static List<Piece> tags(BlockContext page, Heading heading, String separator) {
    List<String> tags = TagNames.of(TagNames.shown(heading.tags(), page.settings), page.settings);
    if (tags.isEmpty()) {
      return List.of();
    }
    Pieces out = new Pieces().open("span", "tag");
    for (int i = 0; i < tags.size(); i++) {
      out.markup(i == 0 ? "" : separator).add(span(asClass(tags.get(i)), tags.get(i)).list());
    }
    return out.close("span").list();
  }

  private static Pieces span(String classes, String text) {
    return new Pieces().open("span", classes).add(new Piece.Sign(text)).close("span");
  }

  private static String asClass(String name) {
    char[] characters = name.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      characters[at] = Chars.isAsciiAlnum(characters[at]) ? characters[at] : '_';
    }
    return new String(characters);
  }
}

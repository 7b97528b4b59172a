package dev.oxhugo.page.markdown.write;

import java.util.EnumSet;
import java.util.Set;

/** A construct that pieces stand in. Several hold at once, always one of the first two. */
enum Place {
  /** Goldmark reads Markdown here. */
  MARKDOWN,
  /** Goldmark is inside an HTML block, and copies what it finds. */
  HTML,
  /** That block ends at a blank line. */
  OPEN_HTML,
  /** A line here can start a block. */
  PARAGRAPH,
  /** The paragraph follows a bullet. */
  ITEM,
  QUOTE,
  HEADING,
  CELL,
  LINK_TEXT,
  /** The text of a link that is written as an element. */
  ANCHOR,
  /** An argument that a shortcode renders as Markdown. */
  CAPTION,
  /** Such an argument between backticks. */
  RAW_CAPTION,
  /** The attributes after the language of a fence. */
  FENCE,
  /** An attribute between apostrophes. */
  APOSTROPHES;

  Set<Place> within(Set<Place> outer) {
    Set<Place> places = EnumSet.copyOf(outer);
    places.add(this);
    return places;
  }

  static Set<Place> inHtml(Set<Place> outer, boolean untilBlankLine) {
    Set<Place> places = HTML.within(outer);
    places.remove(MARKDOWN);
    if (untilBlankLine) {
      places.add(OPEN_HTML);
    }
    return places;
  }
}

package dev.oxhugo.page.markdown.write;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Writes the call of a shortcode, with each argument quoted as its text requires. */
record ShortcodeWriter(Dialect dialect, PageNeeds needs) {
  String write(Piece.Shortcode shortcode) {
    List<String> arguments = new ArrayList<>();
    for (Piece.Argument argument : shortcode.arguments()) {
      if (argument instanceof Piece.Argument.Plain plain) {
        arguments.add(plain.key() + "=" + Shortcodes.quote(plain.value()));
      } else if (argument instanceof Piece.Argument.Rich rich) {
        arguments.add(rich.key() + "=" + rich(rich.value()));
      } else {
        arguments.add(((Piece.Argument.AsTyped) argument).text());
      }
    }
    needs.noteShortcode(shortcode.name(), shortcode.markdown());
    return Shortcodes.call(shortcode.name(), shortcode.markdown(), arguments);
  }

  /** Hugo drops the backslashes from a quoted argument, but not from one between backticks. */
  private String rich(List<Piece> pieces) {
    Set<Place> places = EnumSet.of(Place.MARKDOWN, Place.PARAGRAPH, Place.CAPTION);
    String markdown = markdown(pieces, places);
    if (!Shortcodes.needsRaw(markdown)) {
      return Shortcodes.escaped(markdown);
    }
    return "`" + markdown(pieces, Place.RAW_CAPTION.within(places)) + "`";
  }

  private String markdown(List<Piece> pieces, Set<Place> places) {
    InlineWriter writer = new InlineWriter(dialect, needs, places);
    writer.add("", false, pieces);
    return writer.finish(null).get(0).replace('\n', ' ');
  }
}

package dev.oxhugo.page.markdown.inline;

import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.page.markdown.write.Pieces;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.site.typography.SmartQuotes;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies Org's options for quotes, dashes and line ends to text. */
final class Typography {
  private final String language;
  private final boolean smartQuotes;
  private final boolean specialStrings;
  private final boolean preserveBreaks;

  Typography(PageContext page) {
    this.language = page.language;
    this.smartQuotes = page.settings.get(ExportOptions.WITH_SMART_QUOTES);
    this.specialStrings = page.settings.get(ExportOptions.WITH_SPECIAL_STRINGS);
    this.preserveBreaks = page.settings.get(ExportOptions.PRESERVE_BREAKS);
  }

  @Nullable SmartQuotes quotesFor(List<Inline> siblings) {
    return smartQuotes ? new SmartQuotes(siblings, language) : null;
  }

  /** Adds the text that stands at an index among the siblings that {@code quotes} was made for. */
  void add(String text, Voice voice, @Nullable SmartQuotes quotes, int index, Pieces out) {
    boolean dashes = specialStrings || voice == Voice.CAPTION;
    int added = 0;
    for (int at = 0; at < text.length() && (dashes || smartQuotes || preserveBreaks); ) {
      char c = text.charAt(at);
      int special = dashes ? specialEnd(text, at) : at;
      if (special > at) {
        // The blank stands for what follows, without which hyphens make no dash.
        String signs = Html.specialStrings(text.substring(at, special) + " ");
        out.prose(text.substring(added, at)).markup(Strings.trim(signs));
        added = special;
      } else if (quotes != null && (c == '"' || c == '\'')) {
        out.prose(text.substring(added, at)).markup(quotes.curl(String.valueOf(c), index));
        added = at + 1;
      } else if (preserveBreaks && c == '\n') {
        String line = text.substring(added, at);
        int start = line.startsWith("\n") ? 1 : 0;
        out.prose(line.substring(0, Math.max(start, Strings.trimmedEnd(line))));
        if (voice.isHtml()) {
          out.lone("br", List.of());
        } else {
          out.add(new Piece.Raw(" <br/>"));
        }
        added = at;
      }
      at = Math.max(special, at + 1);
    }
    out.prose(text.substring(added));
  }

  /** The end of the soft hyphen, dash or ellipsis at an offset; that offset if there is none. */
  private static int specialEnd(String text, int at) {
    if (text.startsWith("\\-", at)) {
      return at + 2;
    }
    if (text.startsWith("...", at)) {
      return at + 3;
    }
    int end = at;
    while (text.startsWith("-", end) && !text.startsWith("-", at - 1)) {
      end++;
    }
    return end - at >= 2 && end < text.length() ? end : at;
  }
}

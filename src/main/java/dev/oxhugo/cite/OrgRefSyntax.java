package dev.oxhugo.cite;

import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads org-ref's citation links as Org's own citations. */
final class OrgRefSyntax {
  private static final Map<String, String> STYLES = styles();

  private OrgRefSyntax() {}

  /** The style and variant of a command such as {@code Citet*}, or null if it is none. */
  static @Nullable String styleOf(String command) {
    boolean starred = command.endsWith("*");
    String name = starred ? command.substring(0, command.length() - 1) : command;
    String lowered = name.isEmpty() ? "" : Strings.lower(name.substring(0, 1)) + name.substring(1);
    String style = STYLES.get(lowered);
    // org-ref starts every citation with a capital, whatever the case of its command.
    String variant = starred ? "cf" : "c";
    return style == null ? null : style + variant;
  }

  /**
   * Takes {@code see;&one p. 3;&two}, or {@code one,two} with a description like {@code see::p. 3}.
   */
  static Citation citation(
      Span span, int postBlank, String style, String path, String description) {
    List<CitationReference> references = new ArrayList<>();
    String prefix = "";
    String suffix = "";
    if (path.indexOf('&') < 0) {
      List<String> keys = Strings.words(path.replace(',', ' '));
      int split = description.indexOf("::");
      for (int i = 0; i < keys.size(); i++) {
        String before = i == 0 && split >= 0 ? description.substring(0, split) : "";
        int suffixStart = split < 0 ? 0 : split + 2;
        String after = i < keys.size() - 1 ? "" : description.substring(suffixStart);
        references.add(
            new CitationReference(
                span, keys.get(i), words(span, before, "", " "), words(span, after, " ", "")));
      }
    }
    for (String part : path.indexOf('&') < 0 ? List.<String>of() : Strings.split(path, ';')) {
      int mark = keyMark(part);
      int end = keyEnd(part, mark + 1);
      if (mark >= 0) {
        references.add(
            new CitationReference(
                span,
                part.substring(mark + 1, end),
                words(span, part.substring(0, mark), "", " "),
                words(span, part.substring(end), " ", "")));
      } else if (references.isEmpty()) {
        prefix += part;
      } else {
        suffix += part;
      }
    }
    return new Citation(
        span,
        postBlank,
        style,
        words(span, prefix, "", " "),
        references,
        words(span, suffix, " ", ""));
  }

  private static int keyMark(String part) {
    int mark = part.indexOf('&');
    while (mark >= 0 && keyEnd(part, mark + 1) == mark + 1) {
      mark = part.indexOf('&', mark + 1);
    }
    return mark;
  }

  private static int keyEnd(String text, int from) {
    int end = from;
    while (end < text.length() && !Chars.isSpace(text.charAt(end)) && text.charAt(end) != ',') {
      end++;
    }
    return end;
  }

  private static List<Inline> words(Span span, String text, String before, String after) {
    return Strings.isBlank(text)
        ? List.of()
        : List.of(new Text(span, before + Strings.collapse(text) + after));
  }

  private static Map<String, String> styles() {
    Map<String, String> styles = new HashMap<>();
    for (List<String> row : BundledFiles.rows(OrgRefSyntax.class, "org-ref.tsv")) {
      Strings.words(row.get(1)).forEach(command -> styles.put(command, row.get(0)));
    }
    return styles;
  }
}

package dev.oxhugo.scaffold;

import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.text.Strings;

/**
 * Writes plain text as Org that exports to the same text. Org has no escape character, and its
 * usual stand-in, the zero-width space, would reach the page and fits few encodings. Export
 * snippets are ASCII and leave no trace.
 */
final class OrgText {
  /** A snippet for no exporter, which parts the characters on either side. */
  private static final String BREAK = "@@-:@@";

  private OrgText() {}

  /** A line for a {@code #+title:}. Titles are not Markdown, so only Org needs to be stopped. */
  static String title(String line, Syntax syntax) {
    MarkupFinder markup = new MarkupFinder(line, syntax);
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < line.length(); at++) {
      if (markup.delimitsMath(at)) {
        // No break stops math. This one keeps the entity out of a subscript before it.
        out.append(at == 0 || line.charAt(at - 1) == ' ' ? "" : BREAK).append("\\dollar{}");
      } else {
        out.append(markup.dependsOnPrevious(at) ? BREAK : "")
            .append(line.charAt(at))
            .append(markup.dependsOnNext(at) ? BREAK : "");
      }
    }
    return out.toString();
  }

  /** A line for a heading, which stays its title when the TODO keyword before it is removed. */
  static String heading(String line, Syntax syntax, String footnoteSection) {
    String title = title(line, syntax);
    boolean specialStart =
        syntax.todoKeywords().containsKey(Strings.split(line, ' ').get(0))
            || line.startsWith("COMMENT")
            || line.equals(footnoteSection);
    boolean endsInTags = title.endsWith(":") && startsLikeTags(title);
    return (specialStart ? BREAK : "") + title + (endsInTags ? BREAK : "");
  }

  /** Lines without blank ones between them, as one paragraph. */
  static String paragraph(String lines, Syntax syntax) {
    return running(lines, syntax, "");
  }

  /** A line for the description of a link. */
  static String description(String line, Syntax syntax) {
    return running(line, syntax, "[]");
  }

  private static boolean startsLikeTags(String title) {
    return title.startsWith(":", title.lastIndexOf(' ') + 1);
  }

  private static String running(String text, Syntax syntax, String alwaysEscaped) {
    MarkupFinder markup = new MarkupFinder(text, syntax);
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (markup.dependsOnPrevious(at)
          || markup.dependsOnNext(at)
          || markup.delimitsMath(at)
          || markup.startsBlock(at)
          || markup.isLiveInMarkdown(at)
          || alwaysEscaped.indexOf(c) >= 0) {
        out.append("@@html:&#").append((int) c).append(";@@");
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}

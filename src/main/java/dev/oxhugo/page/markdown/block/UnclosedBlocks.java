package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Source;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;

/** Finds the opening lines of blocks that Org read as running text, for want of a closing line. */
final class UnclosedBlocks {
  private static final String OPENING = "#+begin_";

  private UnclosedBlocks() {}

  static void warn(BlockContext page, Paragraph paragraph) {
    Source source = paragraph.span().source();
    String text = source.text();
    for (int line = Math.max(paragraph.span().begin(), paragraph.affiliated().end());
        line < paragraph.span().end();
        line = Strings.lineEnd(text, line) + 1) {
      int first = Strings.skipBlanks(text, line);
      int name = first + OPENING.length();
      boolean startsLine = line == 0 || text.charAt(line - 1) == '\n';
      if (startsLine && Strings.startsWithIgnoreCase(text, first, "#+begin ")) {
        page.problems.warning(
            ProblemKind.UNCLOSED_BLOCK,
            source.locate(first),
            "this opens no block, so it shows as ordinary text; write `#+begin_` with an underscore");
        return;
      }
      if (startsLine
          && Strings.startsWithIgnoreCase(text, first, OPENING)
          && name < text.length()
          && !Chars.isSpace(text.charAt(name))) {
        String type = Strings.words(text.substring(name, Strings.lineEnd(text, name))).get(0);
        page.problems.warning(
            ProblemKind.UNCLOSED_BLOCK,
            source.locate(first),
            "this block is not closed, so it shows as ordinary text; add #+end_"
                + type
                + ", and put a comma before any line in it that starts with `* `");
        return;
      }
    }
  }
}

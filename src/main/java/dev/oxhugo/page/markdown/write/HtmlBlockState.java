package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows, line by line, whether Goldmark is inside an HTML block. */
final class HtmlBlockState {
  /** What ends the open block; null outside one. */
  private @Nullable String end;

  /** Whether that has been seen, so that the block ends with this line. */
  private boolean ending;

  private boolean inParagraph;
  private boolean lineHasText;

  /** Whether the line is one tag so far, which opens a block if nothing else comes. */
  private boolean loneTag;

  boolean isInside() {
    return end != null;
  }

  boolean endsAtBlankLine() {
    return HtmlSyntax.BLANK_LINE.equals(end);
  }

  /** Whether the next line would belong to a block. */
  boolean takesNextLine() {
    return loneTag || (end != null && !ending);
  }

  boolean isAtLineStart() {
    return !lineHasText;
  }

  boolean isAfterLoneTag() {
    return loneTag;
  }

  /** Notes characters of one line that open no block. */
  void text() {
    lineHasText = true;
    loneTag = false;
    inParagraph = end == null;
  }

  void tag(String element, boolean closing) {
    start(end == null && !lineHasText ? HtmlSyntax.blockEnd(element, closing) : null, true);
    ending |= closing && end != null && end.equals("</" + element + ">");
  }

  /** Notes a part of a line that the author has typed. */
  void raw(String part) {
    int first = Strings.skipBlanks(part, 0);
    if (first == part.length()) {
      return;
    }
    boolean starts = end == null && !lineHasText && first < BlockStarts.CODE_INDENT;
    start(
        starts ? HtmlSyntax.blockEnd(part, first) : null,
        starts && HtmlSyntax.isLoneTag(part, first));
    ending |= end != null && !end.isEmpty() && Strings.lower(part).contains(end);
  }

  void lineEnd() {
    if (loneTag) {
      end = HtmlSyntax.BLANK_LINE;
    } else if (ending || (!lineHasText && endsAtBlankLine())) {
      end = null;
    }
    inParagraph &= lineHasText && end == null;
    ending = false;
    lineHasText = false;
    loneTag = false;
  }

  private void start(@Nullable String blockEnd, boolean oneTag) {
    end = blockEnd != null ? blockEnd : end;
    boolean lone = oneTag && end == null && !lineHasText && !inParagraph;
    text();
    loneTag = lone;
  }

  /**
   * An author's HTML, less what would make Goldmark read a part of it as code, or stop copying in
   * the middle of a script. Markdown that stands between blank lines in it goes on working.
   */
  static String keptWhole(String html) {
    HtmlBlockState state = new HtmlBlockState();
    List<String> lines = Strings.split(html.substring(0, Strings.trimmedEnd(html)), '\n');
    StringBuilder out = new StringBuilder();
    String verbatim = null;
    int next = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      next = Math.max(next, i);
      while (next < lines.size() && Strings.isBlank(lines.get(next))) {
        next++;
      }
      boolean indented =
          next < lines.size() && Indentation.of(lines.get(next), 0) >= BlockStarts.CODE_INDENT;
      if (next > i && state.endsAtBlankLine() && (indented || verbatim != null)) {
        out.append("pre".equals(verbatim) || "textarea".equals(verbatim) ? "&#10;" : "");
        continue;
      }
      if (next == i && indented && state.end == null && !state.inParagraph) {
        line = line.substring(Strings.skipBlanks(line, 0));
      }
      verbatim = verbatimAfter(Strings.lower(line), verbatim);
      state.raw(line);
      state.lineEnd();
      out.append(line).append('\n');
    }
    return out.toString();
  }

  /** The element of {@link HtmlSyntax#VERBATIM_ELEMENTS} that is open after a line, if any. */
  private static @Nullable String verbatimAfter(String line, @Nullable String open) {
    if (open != null) {
      return line.contains("</" + open) ? null : open;
    }
    for (String element : HtmlSyntax.VERBATIM_ELEMENTS) {
      int start = line.lastIndexOf("<" + element);
      if (start > line.lastIndexOf("</" + element)
          && HtmlSyntax.nameEnd(line, start + 1) == start + 1 + element.length()) {
        return element;
      }
    }
    return null;
  }
}

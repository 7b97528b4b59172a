package dev.oxhugo.page.markdown.block;

import dev.oxhugo.page.markdown.context.Whitespace;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes the blanks at the ends of a page's lines, save in code to which they mean something. */
public final class LineEnds {
  private static final Set<String> SIGNIFICANT_IN =
      Set.of("diff", "make", "makefile", "markdown", "md", "patch", "whitespace");

  /** The opening fences, with their languages, of the code that keeps its blanks. */
  private final Set<String> openings = new HashSet<>();

  void noteFence(String fence, String info, String code) {
    boolean blanks = code.contains(" \n") || code.contains("\t\n");
    if (blanks && SIGNIFICANT_IN.contains(Strings.split(info, ' ').get(0))) {
      openings.add(fence + info);
    }
  }

  public String tidy(String page) {
    if (openings.isEmpty()) {
      return Whitespace.withoutTrailing(page);
    }
    List<String> lines = new ArrayList<>();
    String closing = null;
    for (String line : Strings.split(page.substring(0, Strings.trimmedEnd(page)), '\n')) {
      lines.add(closing == null ? Whitespace.withoutTrailing(line) : line);
      String fence = line.contains("```") ? line.substring(line.indexOf("```")) : "";
      if (closing == null && openings.contains(fence)) {
        closing = fence.substring(0, fence.lastIndexOf('`') + 1);
      } else if (fence.equals(closing)) {
        closing = null;
      }
    }
    return String.join("\n", lines) + "\n";
  }
}

package dev.oxhugo.cite.pandoc;

import dev.oxhugo.text.Strings;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hides from Pandoc the parts of a page that it would spoil, and puts them back afterwards. */
final class Shields {
  private static final String LIST = "<div id=\"refs\"";

  /** Pandoc would decode these, and Hugo then see a shortcode or the end of a link. */
  private static final List<String> DISARMED =
      List.of("{&lbrace;%", "%&rbrace;}", "&#91;", "&#93;");

  private static final Pattern CITATION =
      Pattern.compile(
          "\\[(?:[^\\[\\]\"]*[ -])?@[^\\[\\]\"]+](?!\\()|(?<=[ >])@\\w+(?:[:./-]\\w+)*");

  private final StandIns standIns = new StandIns();
  private final boolean rawMath;

  /** With {@code rawMath}, math stands unescaped between its delimiters. */
  Shields(boolean rawMath) {
    this.rawMath = rawMath;
  }

  /** The page for Pandoc, with a heading, unless it is empty, where the list of works will be. */
  String hide(String page, String heading) {
    String text = hideBlocks(page);
    if (heading.isEmpty()) {
      return text;
    }
    int list = text.contains(LIST) ? text.indexOf(LIST) : text.length();
    return text.substring(0, list) + "\n\n" + hideBlock(heading) + "\n\n" + text.substring(list);
  }

  /** Null if Pandoc has listed no works. */
  @Nullable String restore(String output) {
    String page = standIns.restore(withBareBrackets(output));
    return page.contains(LIST) ? page : null;
  }

  private String hideBlock(String lines) {
    return standIns.hide(lines, StandIns.Shape.BLOCK, "x");
  }

  /** Hands the runs of lines between the blocks that it hides to {@link #hideInline}. */
  private String hideBlocks(String page) {
    List<String> lines = Strings.split(page, '\n');
    StringBuilder out = new StringBuilder();
    StringBuilder prose = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String above = i == 0 ? "" : lines.get(i - 1);
      int start = Margins.end(line);
      String margin = line.substring(0, start);
      String gap = Margins.below(margin).stripTrailing() + "\n";
      int end = codeEnd(lines, i, start);
      if (end >= 0) {
        out.append(hideInline(prose.toString()));
        prose.setLength(0);
        List<String> code = lines.subList(i, end + 1);
        // Pandoc takes a fence for running text if it has attributes, or starts inside a paragraph.
        if ((start > 0 && Margins.end(above) < above.length()) || line.indexOf('{', start) >= 0) {
          List<String> bare =
              code.stream().map(each -> each.substring(Math.min(start, each.length()))).toList();
          out.append(gap + margin + hideBlock(String.join("\n", bare)) + "\n" + gap);
        } else {
          out.append(hideInCode(String.join("\n", code))).append('\n');
        }
        i = end;
      } else if (line.startsWith("#") && hasOwnAnchor(line)) {
        int anchor = line.lastIndexOf(line.endsWith("\"}") ? "{id=" : "{#");
        out.append(hideInline(prose + line.substring(0, anchor)))
            .append(hideText(line.substring(anchor)))
            .append('\n');
        prose.setLength(0);
      } else {
        int outer = Margins.end(above);
        boolean alert = above.startsWith("[!", outer) && above.endsWith("]") && above.contains(">");
        boolean startsBlock = start > outer || line.startsWith("|", start);
        // Pandoc would run an alert's first line, or a shortcode's, into what follows.
        if (alert || (startsBlock && above.startsWith("{{", outer) && above.endsWith("}}"))) {
          prose.append(Margins.below(above.substring(0, outer)).stripTrailing()).append('\n');
        }
        prose.append(line).append('\n');
      }
    }
    return out.append(hideInline(prose.toString())).toString();
  }

  /** Pandoc drops an anchor that it can derive, but Hugo derives another from text with markup. */
  private static boolean hasOwnAnchor(String heading) {
    if (heading.endsWith("\"}")) {
      return heading.contains("{id=");
    }
    return heading.endsWith("}")
        && heading.contains("{#")
        && (heading.contains("[") || heading.contains("<"));
  }

  /** The last line of the fence or {@code highlight} shortcode that opens on a line; else -1. */
  private static int codeEnd(List<String> lines, int opening, int start) {
    String line = lines.get(opening);
    int end = start;
    while (line.startsWith("`", end)) {
      end++;
    }
    boolean fence = end - start >= 3 && line.indexOf('`', end) < 0;
    if (!fence && !line.startsWith("{{< highlight ", start)) {
      return -1;
    }
    String closer =
        Margins.below(line.substring(0, start))
            + (fence ? line.substring(start, end) : "{{< /highlight >}}");
    int distance = lines.subList(opening + 1, lines.size()).indexOf(closer);
    return distance < 0 ? -1 : opening + 1 + distance;
  }

  private String hideInline(String prose) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < prose.length(); ) {
      int end = shortcodeEnd(prose, at);
      if (end > at) {
        out.append(hideShortcode(prose.substring(at, end)));
      } else if ((end = verbatimEnd(prose, at)) > at) {
        out.append(hideText(prose.substring(at, end)));
      } else {
        end = copyOrHide(prose, at, out);
      }
      at = end;
    }
    return out.toString();
  }

  private String hideInCode(String code) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < code.length(); ) {
      at = copyOrHide(code, at, out);
    }
    return out.toString();
  }

  /** Takes one character or escape. What {@link #restore} would act on is hidden from it too. */
  private int copyOrHide(String text, int at, StringBuilder out) {
    int c = text.codePointAt(at);
    boolean bracket = text.startsWith("\\[", at) || text.startsWith("\\]", at);
    int end = at + (bracket || text.startsWith("\\\\", at) ? 2 : Character.charCount(c));
    String piece = text.substring(at, end);
    out.append(bracket || StandIns.isReserved(c) ? hideText(piece) : piece);
    return end;
  }

  private int verbatimEnd(String prose, int at) {
    for (String text : DISARMED) {
      if (prose.startsWith(text, at)) {
        return at + text.length();
      }
    }
    String slash = rawMath ? "\\" : "\\\\";
    String closer =
        prose.startsWith(slash + "(", at) ? ")" : prose.startsWith(slash + "[", at) ? "]" : "";
    int end = closer.isEmpty() ? at : endInParagraph(prose, at, slash + closer);
    // Escaped math survives, unless a comment in it would swallow the lines that Pandoc joins.
    String math = prose.substring(at, end);
    return rawMath || (math.contains("%") && math.contains("\n")) ? end : at;
  }

  private static int shortcodeEnd(String prose, int at) {
    String closer = prose.startsWith("{{<", at) ? ">}}" : prose.startsWith("{{%", at) ? "%}}" : "";
    return closer.isEmpty() ? at : endInParagraph(prose, at, closer);
  }

  /** The offset after a closer that comes before the next blank line; else {@code from}. */
  private static int endInParagraph(String prose, int from, String closer) {
    for (int at = from + 2; at < prose.length() && !prose.startsWith("\n\n", at); at++) {
      if (prose.startsWith(closer, at)) {
        return at + closer.length();
      }
    }
    return from;
  }

  /** All of it but the citations in a caption. */
  private String hideShortcode(String shortcode) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    int caption = shortcode.indexOf(" caption=\"");
    Matcher citation = CITATION.matcher(shortcode);
    while (caption >= 0 && citation.find(Math.max(at, caption))) {
      String before = shortcode.substring(at, citation.start());
      out.append(standIns.hide(before, StandIns.Shape.BEFORE_CITATION, "x"))
          .append(citation.group());
      at = citation.end();
    }
    String rest = shortcode.substring(at);
    // Outside code, where it would be in comment marks, Pandoc would have escaped its angles.
    String sized = rest.startsWith("/*", 3) ? rest : rest.replace("<", "\\<").replace(">", "\\>");
    return out + standIns.hide(rest, StandIns.Shape.TEXT, at > 0 ? "x" : sized);
  }

  private String hideText(String text) {
    return standIns.hide(text, StandIns.Shape.TEXT, text);
  }

  /**
   * Every escaped bracket in the output is Pandoc's doing, since the page's own were hidden. A pair
   * is bare again if it is on one line, is a link's text, or would open math.
   */
  private String withBareBrackets(String output) {
    Deque<Integer> open = new ArrayDeque<>();
    BitSet dropped = new BitSet();
    for (int at = output.indexOf('\\'); at >= 0; at = output.indexOf('\\', at + 2)) {
      if (output.startsWith("[", at + 1)) {
        open.push(at);
      } else if (output.startsWith("]", at + 1) && !open.isEmpty()) {
        int start = open.pop();
        if (rawMath || output.startsWith("(", at + 2) || Strings.lineEnd(output, start) > at) {
          dropped.set(start);
          dropped.set(at);
        }
      }
    }
    StringBuilder out = new StringBuilder(output.length());
    int copied = 0;
    for (int at = dropped.nextSetBit(0); at >= 0; at = dropped.nextSetBit(copied)) {
      out.append(output, copied, at);
      copied = at + 1;
    }
    return out.append(output, copied, output.length()).toString();
  }
}

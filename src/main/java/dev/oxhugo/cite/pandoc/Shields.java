package dev.oxhugo.cite.pandoc;

import dev.oxhugo.text.Strings;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Hides from Pandoc the parts of a page that it would spoil, as the writer hands them over, and
 * puts them back afterwards. This and {@link StandIns} are the only code that reads finished
 * Markdown.
 */
public final class Shields {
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

  /** A shielded page with a heading, unless it is empty, where the list of works will be. */
  String withHeading(String text, String heading) {
    if (heading.isEmpty()) {
      return text;
    }
    int list = text.contains(LIST) ? text.indexOf(LIST) : text.length();
    return text.substring(0, list) + "\n\n" + block(heading) + "\n\n" + text.substring(list);
  }

  /** Null if Pandoc has listed no works. */
  @Nullable String restore(String output) {
    String page = standIns.restore(withBareBrackets(output));
    return page.contains(LIST) ? page : null;
  }

  /** Lines that Pandoc is to take for one paragraph. */
  public String block(String lines) {
    return standIns.hide(lines, StandIns.Shape.BLOCK, "x");
  }

  /** Text that Pandoc is not to see at all. */
  public String whole(String text) {
    return standIns.hide(text, StandIns.Shape.TEXT, text);
  }

  /** Text that Pandoc may rewrite. */
  public String text(String written) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < written.length(); ) {
      at = copyOrHide(written, at, out);
    }
    return out.toString();
  }

  /** The same for text that may hold shortcodes. */
  public String verbatim(String written) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < written.length(); ) {
      int end = shortcodeEnd(written, at);
      if (end > at) {
        out.append(hideShortcode(written.substring(at, end)));
      }
      at = end > at ? end : copyOrHide(written, at, out);
    }
    return out.toString();
  }

  /** Takes one character or escape. What {@link #restore} would act on is hidden from it too. */
  private int copyOrHide(String text, int at, StringBuilder out) {
    for (String reference : DISARMED) {
      if (text.startsWith(reference, at)) {
        out.append(whole(reference));
        return at + reference.length();
      }
    }
    int c = text.codePointAt(at);
    boolean bracket = text.startsWith("\\[", at) || text.startsWith("\\]", at);
    int end = at + (bracket || text.startsWith("\\\\", at) ? 2 : Character.charCount(c));
    String piece = text.substring(at, end);
    out.append(bracket || StandIns.isReserved(c) ? whole(piece) : piece);
    return end;
  }

  private static int shortcodeEnd(String prose, int at) {
    if (prose.startsWith("{{<", at)) {
      return endInParagraph(prose, at, ">}}");
    }
    return prose.startsWith("{{%", at) ? endInParagraph(prose, at, "%}}") : at;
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

package dev.oxhugo.page;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.text.Chars;
import java.util.HashSet;
import java.util.Set;

/** Tells whether Hugo will leave HTML out of a page, as it does unless the site allows it. */
final class RawHtml {
  private RawHtml() {}

  /** The warning is about the site's configuration, so a run shows it once. */
  static void warnIfDropped(Post post, Settings settings, String markdown, Problems problems) {
    HugoConfig config = post.path().site().config();
    if (settings.get(MarkdownSettings.GOLDMARK)
        && !config.files().isEmpty()
        && isIn(markdown)
        && !config.allowsRawHtml(post.project().problems())) {
      problems.warning(
          ProblemKind.HTML_DROPPED,
          Location.startOf(config.files().get(0)),
          "pages have HTML, such as that of captions, underlines and special blocks, which Hugo leaves out; set `unsafe = true` under [markup.goldmark.renderer]");
    }
  }

  /** Whether there is a tag outside code, comments and the shortcodes that take HTML. */
  static boolean isIn(String markdown) {
    Set<String> unclosed = new HashSet<>();
    for (int at = markdown.indexOf('<') < 0 ? markdown.length() : 0; at < markdown.length(); ) {
      char c = markdown.charAt(at);
      if (c == '\\') {
        at += 2;
      } else if (c == '`') {
        int end = at;
        while (markdown.startsWith("`", end)) {
          end++;
        }
        at = past(markdown, markdown.substring(at, end), end, unclosed);
      } else if (c == '{' && markdown.startsWith("{{< ", at)) {
        at = pastShortcode(markdown, at + "{{< ".length(), unclosed);
      } else if (c == '<' && isTag(markdown, at)) {
        return true;
      } else {
        at++;
      }
    }
    return false;
  }

  /** The arguments stay to be read, since Hugo renders a figure's caption as Markdown. */
  private static int pastShortcode(String markdown, int name, Set<String> unclosed) {
    int end = name;
    while (end < markdown.length() && !Chars.isSpace(markdown.charAt(end))) {
      end++;
    }
    return past(markdown, "{{< /" + markdown.substring(name, end) + " ", end, unclosed);
  }

  private static int past(String markdown, String closer, int from, Set<String> unclosed) {
    int close = unclosed.contains(closer) ? -1 : markdown.indexOf(closer, from);
    if (close < 0) {
      unclosed.add(closer);
    }
    return close < 0 ? from : close + closer.length();
  }

  private static boolean isTag(String markdown, int open) {
    int end = open + 1;
    while (end < markdown.length()
        && (Chars.isAsciiLetter(markdown.charAt(end))
            || (end > open + 1 && Chars.isDigit(markdown.charAt(end))))) {
      end++;
    }
    boolean destination = open > 1 && markdown.startsWith("](", open - 2);
    return end > open + 1
        && !destination
        && (markdown.startsWith(">", end)
            || markdown.startsWith(" ", end)
            || markdown.startsWith("/>", end));
  }
}

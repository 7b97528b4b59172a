package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.page.markdown.inline.HtmlRenderer;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the state changes and notes of a logbook drawer, which go to the front matter. */
final class LogbookReader {
  private final BlockContext page;

  LogbookReader(BlockContext page) {
    this.page = page;
  }

  /** The name of the drawer that the post logs into, or "". */
  static String drawerName(BlockContext page) {
    Assignment property = page.post.entry().inherited("LOG_INTO_DRAWER");
    if (property != null) {
      return property.value().equals("t") ? "LOGBOOK" : property.value();
    }
    return switch (page.content.options().keywords().lastStartup("logdrawer", "nologdrawer")) {
      case "logdrawer" -> "LOGBOOK";
      case "nologdrawer" -> "";
      default -> page.settings.get(OrgSettings.LOG_INTO_DRAWER);
    };
  }

  void read(Drawer drawer) {
    Headline headline = page.blocks.currentHeadline();
    String heading =
        headline == null
            ? null
            : withoutTags(new HtmlRenderer(page).render(headline.heading().title(), null));
    for (Element element : drawer.children()) {
      for (Item item : element instanceof PlainList list ? list.children() : List.<Item>of()) {
        if (!item.children().isEmpty() && item.children().get(0) instanceof Paragraph paragraph) {
          read(paragraph, item, heading);
        }
      }
    }
  }

  private void read(Paragraph paragraph, Item item, @Nullable String heading) {
    List<Timestamp> times = Nodes.collect(paragraph.children(), Timestamp.class);
    if (times.isEmpty() || times.get(0).start() == null) {
      return;
    }
    String text = page.blocks.contents(item);
    // The note follows the line break that ends Org's own line.
    int lineEnd = Strings.lineEnd(text, 0);
    String lineBreak = "<br" + page.voidEnd;
    int mark = text.lastIndexOf(lineBreak, lineEnd) < 0 ? -1 : text.indexOf(lineBreak);
    String note = Strings.trim(text.substring(mark < 0 ? lineEnd : mark + lineBreak.length()));
    List<String> words = QuotedWords.split(text.substring(0, mark < 0 ? lineEnd : mark));
    if (text.startsWith("State") && words.size() > 2 && words.get(2).equals("from")) {
      String state = words.get(1).replace("\\", "");
      page.log.add(new Body.LogEntry(heading, times.get(0), state, Strings.nonBlank(note)));
    } else if (text.startsWith("Note taken on ")
        || (text.startsWith("CLOSING NOTE ") && !note.isEmpty())) {
      page.log.add(new Body.LogEntry(heading, times.get(0), null, note));
    }
  }

  private static String withoutTags(String html) {
    StringBuilder out = new StringBuilder();
    boolean inTag = false;
    for (int at = 0; at < html.length(); at++) {
      inTag |= html.charAt(at) == '<';
      out.append(inTag ? "" : html.charAt(at));
      inTag &= html.charAt(at) != '>';
    }
    return out.toString();
  }
}

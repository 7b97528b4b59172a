package dev.oxhugo.page.markdown.block;

import dev.oxhugo.org.tree.Drawer;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.LineBreak;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.context.Body;
import dev.oxhugo.page.markdown.context.Voice;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.typography.Html;
import dev.oxhugo.text.QuotedWords;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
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
        headline == null ? null : withoutTags(page.pieces(headline.heading().title(), Voice.HTML));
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
    // The note follows the line that Org has written.
    List<Inline> objects = paragraph.children();
    int end = 0;
    while (end < objects.size() && !endsLine(objects.get(end))) {
      end++;
    }
    List<Inline> rest =
        new ArrayList<>(objects.subList(Math.min(end + 1, objects.size()), objects.size()));
    if (end < objects.size() && objects.get(end) instanceof Text text) {
      rest.add(0, new Text(text.span(), text.value().substring(text.value().indexOf('\n') + 1)));
    }
    List<Element> elements = new ArrayList<>(item.children());
    elements.set(0, new Paragraph(paragraph.span(), paragraph.affiliated(), rest));
    String note = page.written(page.blocks.contents(elements, null), null);
    String source = paragraph.span().text();
    String line = Strings.trim(source.substring(0, Strings.lineEnd(source, 0)));
    List<String> words = QuotedWords.split(line);
    if (line.startsWith("State") && words.size() > 2 && words.get(2).equals("from")) {
      page.log.add(new Body.LogEntry(heading, times.get(0), words.get(1), Strings.nonBlank(note)));
    } else if (line.startsWith("Note taken on ")
        || (line.startsWith("CLOSING NOTE ") && !note.isEmpty())) {
      page.log.add(new Body.LogEntry(heading, times.get(0), null, note));
    }
  }

  private static boolean endsLine(Inline object) {
    return object instanceof LineBreak
        || (object instanceof Text text && text.value().contains("\n"));
  }

  /** The words of a title, as HTML. */
  private static String withoutTags(List<Piece> pieces) {
    StringBuilder out = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Prose prose) {
        out.append(Html.escape(prose.text()));
      } else if (piece instanceof Piece.Code code) {
        out.append(Html.escape(code.text()));
      } else if (piece instanceof Piece.Tex tex) {
        out.append("\\(").append(tex.text()).append("\\)");
      } else if (piece instanceof Piece.Sign sign) {
        out.append(sign.text());
      } else if (piece instanceof Piece.Markup markup) {
        out.append(markup.text());
      }
      out.append(withoutTags(piece.children()));
    }
    return out.toString();
  }
}

package dev.oxhugo.site;

import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which links are pictures. */
public final class ImageLinks {
  private static final List<String> MARKS =
      List.of(".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp");

  private ImageLinks() {}

  /** As in Org, the extension may stand anywhere in the path, for instance before a query. */
  public static boolean isImage(Link link) {
    String type = link.type();
    if (!link.children().isEmpty()
        || !(type.equals(Link.FILE)
            || type.equals("https")
            || type.equals("http")
            || type.equals("attachment"))) {
      return false;
    }
    String path = Strings.lower(link.path());
    for (String mark : MARKS) {
      if (path.contains(mark)) {
        return true;
      }
    }
    return path.endsWith(".avif") && !type.startsWith("http");
  }

  /** The picture that a link has in place of a description. */
  public static @Nullable Link inDescription(Link link) {
    if (link.children().isEmpty()
        || link.format() != Link.Format.BRACKET
        || !(link.children().get(0) instanceof Text first)) {
      return null;
    }
    int colon = first.value().indexOf(':');
    if (colon < 4
        || colon > "<attachment".length()
        || first.span().source() != link.span().source()) {
      return null;
    }
    Span description =
        new Span(
            link.span().source(), first.span().begin(), link.span().end() - link.postBlank() - 2);
    List<Inline> objects = OrgParser.parseObjects(description, Syntax.STANDARD);
    return objects.size() == 1
            && objects.get(0) instanceof Link image
            && image.postBlank() == 0
            && isImage(image)
        ? image
        : null;
  }

  /** Whether a paragraph is one image, perhaps linked, and nothing else. */
  public static boolean isFigure(Paragraph paragraph) {
    boolean found = false;
    for (Inline object : paragraph.children()) {
      if (!found && object instanceof Link link && (isImage(link) || inDescription(link) != null)) {
        found = true;
      } else if (!(object instanceof Text text && Strings.isBlank(text.value()))) {
        return false;
      }
    }
    return found;
  }
}

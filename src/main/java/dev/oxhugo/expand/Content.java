package dev.oxhugo.expand;

import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Problem;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.layer.Assignment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A post, ready to render.
 *
 * @param title null if the post has none
 * @param dates those of the {@link #DATE_KEYWORDS} that are given, with their macros expanded
 * @param footnotes the contents of each labelled footnote: elements, or objects for an inline one
 * @param dependencies the other files that it was made from
 */
public record Content(
    Options options,
    List<Element> body,
    @Nullable List<Inline> title,
    List<Inline> author,
    Map<String, Assignment> dates,
    Map<String, Node> footnotes,
    List<Path> dependencies,
    CodeResults code,
    List<Problem> problems) {

  public static final List<String> DATE_KEYWORDS =
      List.of("DATE", "HUGO_PUBLISHDATE", "HUGO_EXPIRYDATE", "HUGO_LASTMOD");

  public @Nullable Assignment date() {
    return dates.get("DATE");
  }

  public Settings settings() {
    return options.settings();
  }

  public Content withBody(List<Element> newBody, Map<String, Node> newFootnotes) {
    return new Content(
        options, newBody, title, author, dates, newFootnotes, dependencies, code, problems);
  }

  /** Where a node of this post starts in the post's own file, or -1 if it was brought in. */
  public static int writtenAt(Node node) {
    Position position = SplicedSource.written(node.span().source(), node.span().begin());
    return position == null ? -1 : position.offset();
  }
}

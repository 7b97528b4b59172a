package dev.oxhugo.reader;

import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.parse.RadioTargets;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A post as the parser gives it. Its key is its Org id.
 *
 * @param heading null for a whole file
 * @param span its text, with the heading or keywords
 */
record OrgPost(
    String key,
    Path file,
    Document document,
    Heading heading,
    Span span,
    List<Inline> title,
    List<Element> body) {

  private static final Pattern RADIO_TARGET = Pattern.compile("<<<([^<>\n]+)>>>");

  private record Unlocated(String text) implements Source {
    @Override
    public Location locate(int offset) {
      return Location.startOf(Path.of(""));
    }
  }

  /** The posts of a file: the whole, if it has a title, or else its top headings with an id. */
  static List<OrgPost> parse(Path file, String text) {
    Source source = new Unlocated(text);
    List<String> radioTargets =
        RADIO_TARGET.matcher(text).results().map(found -> found.group(1)).toList();
    Document document =
        OrgParser.parse(source, Syntax.STANDARD.withRadioTargets(new RadioTargets(radioTargets)));
    for (Keyword keyword : Nodes.collect(document.children(), Keyword.class)) {
      if (keyword.key().equals("TITLE")) {
        return List.of(
            new OrgPost(
                NodeProperty.find(document.properties(), "ID"),
                file,
                document,
                null,
                new Span(source, 0, text.length()),
                OrgParser.parseKeywordValue(new Unlocated(keyword.value()), Syntax.STANDARD),
                document.children()));
      }
    }
    return document.headlines().stream()
        .filter(top -> top.heading().property("ID") != null)
        .map(
            top ->
                new OrgPost(
                    top.heading().property("ID"),
                    file,
                    document,
                    top.heading(),
                    top.span(),
                    top.heading().title(),
                    top.children()))
        .toList();
  }

  static boolean isExported(Headline headline) {
    return !headline.heading().tags().contains("noexport")
        && !headline.heading().rawTitle().equals("Footnotes");
  }

  /** A heading's level, where the highest in the post has level 1. */
  int depth(Headline headline) {
    int highest = headline.heading().level();
    for (Element element : body) {
      if (element instanceof Headline top && isExported(top)) {
        highest = Math.min(highest, top.heading().level());
      }
    }
    return headline.heading().level() - highest + 1;
  }

  /** The title without its markup. */
  String plainTitle() {
    return words(title);
  }

  private static String words(List<Inline> inlines) {
    StringBuilder words = new StringBuilder();
    for (Inline inline : inlines) {
      if (inline instanceof Emphasis emphasis) {
        words.append(words(emphasis.children())).append(" ".repeat(inline.postBlank()));
      } else if (inline instanceof Literal literal) {
        words.append(literal.value()).append(" ".repeat(inline.postBlank()));
      } else {
        words.append(inline.span().text());
      }
    }
    return words.toString();
  }

  /** Whether a link's search, if it has one, means the post as a whole. */
  boolean isFoundBy(String search) {
    return search == null
        || search.equals("id:" + key)
        || (heading != null && search.equals("*" + heading.rawTitle()));
  }

  boolean holds(Location location) {
    String text = document.source().text();
    long before = text.substring(0, span.begin()).lines().count();
    return location.file().equals(file)
        && location.line() > before
        && location.line() <= before + span.text().lines().count();
  }

  List<Element> footnote(String label) {
    return Nodes.collect(document.children(), FootnoteDefinition.class).stream()
        .filter(definition -> definition.label().equals(label))
        .findFirst()
        .map(FootnoteDefinition::children)
        .orElse(List.of());
  }
}

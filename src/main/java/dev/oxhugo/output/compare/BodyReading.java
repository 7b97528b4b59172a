package dev.oxhugo.output.compare;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.output.compare.Perceived.Kind;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Lists, in order, what a reader gets from a page's HTML. */
final class BodyReading implements NodeVisitor {
  private static final Pattern PIECE =
      Pattern.compile(
          HugoHtml.HOLE.pattern()
              + "|([\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHira}\\p{IsKana}]]+)|(\\s+)|.",
          Pattern.DOTALL);
  private static final String MARKDOWN_SIGNS = "*_`~\\[]()";
  private static final Set<String> EMPHASES = Set.of("em", "strong", "del", "code");
  private static final Map<String, String> SYNONYMS = Map.of("i", "em", "b", "strong", "s", "del");
  private static final String ZERO_WIDTH_SPACE = "\u200B";

  private final HugoHtml html;
  private final List<Perceived> read = new ArrayList<>();
  private boolean atBlockEdge = true;
  private boolean blankPending;

  private BodyReading(HugoHtml html) {
    this.html = html;
  }

  static List<Perceived> of(HugoHtml html) {
    BodyReading reading = new BodyReading(html);
    html.body().traverse(reading);
    return reading.read;
  }

  /** The words of a text, whatever markup they stand in. */
  static List<Perceived> wordsIn(String text) {
    return PIECE
        .matcher(text)
        .results()
        .filter(piece -> Character.isLetterOrDigit(piece.group().codePointAt(0)))
        .map(word -> new Perceived(Kind.WORD, word.group()))
        .toList();
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof Element element) {
      open(element);
    } else if (node instanceof TextNode text) {
      text(text);
    } else if (node instanceof DataNode script) {
      add(Kind.STRUCTURE, html.restore(script.getWholeData()).strip());
    } else if (node instanceof Comment comment && comment.getData().equals("more")) {
      edge("the end of the summary");
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element && !isBareAnchor(element)) {
      String name = nameOf(element);
      if (isBlock(element)) {
        edge("</" + name + ">");
      } else {
        read.add(new Perceived(kindOf(name), "</" + name + ">"));
      }
    }
  }

  private void open(Element element) {
    Map<String, String> attributes = new TreeMap<>();
    element
        .attributes()
        .forEach(each -> attributes.put(each.getKey(), html.restore(each.getValue())));
    String id = attributes.remove("id");
    String href = attributes.remove("href");
    String src = attributes.remove("src");
    String name = nameOf(element);
    if (attributes.remove("class", "language-nil")) {
      read.add(new Perceived(Kind.FLAW, "the language nil"));
    }
    attributes.remove("class", "language-text");
    String tag = "<" + name + (attributes.isEmpty() ? "" : " " + attributes) + ">";
    if (!isBareAnchor(element)) {
      if (isBlock(element)) {
        edge(tag);
      } else {
        add(kindOf(name), tag);
      }
    }
    if (id != null) {
      read.add(new Perceived(Kind.ANCHOR, "#" + id));
    }
    if (href != null) {
      add(Kind.LINK, href);
    }
    if (src != null) {
      String file = FileNames.lastPart(src);
      add(Kind.IMAGE, file);
      read.add(
          src.startsWith("~/")
              ? new Perceived(Kind.FLAW, "a path that leads nowhere")
              : new Perceived(Kind.IMAGE_FOLDER, src.substring(0, src.length() - file.length())));
    }
  }

  private static String nameOf(Element element) {
    return SYNONYMS.getOrDefault(element.normalName(), element.normalName());
  }

  private static Kind kindOf(String name) {
    return EMPHASES.contains(name) ? Kind.EMPHASIS : Kind.STRUCTURE;
  }

  private static boolean isBlock(Element element) {
    return element.nameIs("br") || (element.isBlock() && !EMPHASES.contains(nameOf(element)));
  }

  /** An element that shows nothing, and is there only to be linked to. */
  private static boolean isBareAnchor(Element element) {
    boolean target = element.hasAttr("id") && (element.nameIs("a") || element.nameIs("span"));
    return (target || element.nameIs("p"))
        && !element.hasAttr("href")
        && !element.hasText()
        && element.children().stream().allMatch(BodyReading::isBareAnchor);
  }

  private void text(TextNode node) {
    String text = node.getWholeText();
    if (isWithin(node, "pre")) {
      codeBlock(html.restore(text));
    } else if (isWithin(node, "code")) {
      pieces(html.restore(text));
    } else {
      pieces(typeset(text));
    }
  }

  private static boolean isWithin(Node node, String tag) {
    Node parent = node.parentNode();
    return parent != null && (parent.nameIs(tag) || isWithin(parent, tag));
  }

  private void codeBlock(String code) {
    String tidy = code.replace(ZERO_WIDTH_SPACE, "").stripTrailing().stripIndent();
    if (!tidy.equals(code.stripTrailing())) {
      read.add(new Perceived(Kind.FLAW, "stray indentation"));
    }
    for (String line : Strings.split(tidy, '\n')) {
      edge("a line of code indented by " + (line.length() - line.stripLeading().length()));
      pieces(line);
    }
  }

  /** As Hugo's typographer shows it, but for the direction of quotes. */
  private static String typeset(String text) {
    return text.replace("---", "—")
        .replace("--", "–")
        .replace("...", "…")
        .replace('‘', '\'')
        .replace('’', '\'')
        .replace('“', '"')
        .replace('”', '"')
        .replace(ZERO_WIDTH_SPACE, "");
  }

  private void pieces(String text) {
    Matcher piece = PIECE.matcher(text);
    while (piece.find()) {
      String found = piece.group();
      if (piece.group(1) != null) {
        add(Kind.SHORTCODE, html.restore(found));
      } else if (piece.group(3) != null) {
        blankPending = !atBlockEdge;
      } else if (piece.group(2) != null || Character.isLetter(found.codePointAt(0))) {
        add(Kind.WORD, found);
      } else {
        add(MARKDOWN_SIGNS.contains(found) ? Kind.MARK : Kind.PUNCTUATION, found);
      }
    }
  }

  private void add(Kind kind, String text) {
    if (blankPending) {
      read.add(Perceived.BLANK);
    }
    read.add(new Perceived(kind, text));
    blankPending = false;
    atBlockEdge = false;
  }

  /** Blanks beside the start or the end of a block do not show. */
  private void edge(String what) {
    read.add(new Perceived(Kind.STRUCTURE, what));
    blankPending = false;
    atBlockEdge = true;
  }
}

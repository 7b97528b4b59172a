package dev.oxhugo.reader;

import dev.oxhugo.org.tree.Link;
import dev.oxhugo.reader.Reading.Style;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;

/** What a browser with MathJax shows of a built page. */
final class HtmlReading {
  /** Labels and furniture that the exporter or Hugo makes up. */
  private static final Evaluator GENERATED =
      QueryParser.parse(
          "style, div.footnotes, .footnote-backref, .ox-hugo-toc, .section-num, .figure-number, figcaption h4,"
              + " .table-number, .src-block-number, thead:not(:has(th:not(:empty)))");

  private static final Evaluator BLOCK =
      QueryParser.parse(
          "p, div, br, li, dt, dd, table, blockquote, figure, figcaption, ul, ol, dl, details, summary, aside,"
              + " h1, h2, h3, h4, h5, h6");
  private static final Map<String, String> MARKS =
      Map.of(
          "strong",
          "BOLD",
          "b",
          "BOLD",
          "em",
          "ITALIC",
          "i",
          "ITALIC",
          "del",
          "STRIKE_THROUGH",
          "sub",
          "SUBSCRIPT",
          "sup",
          "SUPERSCRIPT");

  /** An environment after a dollar sign is text to Org, so it is compared as text. */
  private static final Pattern MATH =
      Pattern.compile(
          "(?s)\\\\\\((.*?)\\\\\\)|\\\\\\[(.*?)\\\\]|\\$\\$(.*?)\\$\\$|(?<!\\$)(\\\\begin\\{([a-z*]+)}.*?\\\\end\\{\\5})");

  final Document page;
  final Reading reading;

  /** The {@code a} and {@code img} elements by the position of their first glyph. */
  final Map<Integer, Element> links = new HashMap<>();

  final Map<Integer, Element> images = new HashMap<>();

  /** The position of each id. A browser goes to the first. */
  final Map<String, Integer> anchors = new HashMap<>();

  private final Map<Integer, Link> orgLinks;

  /** {@code orgLinks} tells which links have a text that is the exporter's choice. */
  HtmlReading(Document page, Map<Integer, Link> orgLinks) {
    this(page, orgLinks, new Reading(), Style.PLAIN);
  }

  private HtmlReading(Document page, Map<Integer, Link> orgLinks, Reading reading, Style style) {
    this.page = page;
    this.orgLinks = orgLinks;
    this.reading = reading;
    children(page.body(), style);
  }

  /** Adds what some HTML shows to a reading. */
  static Reading read(String html, Reading reading, Style style) {
    return new HtmlReading(Jsoup.parse(html), Map.of(), reading, style).reading;
  }

  private void children(Element parent, Style style) {
    for (Node child : parent.childNodes()) {
      if (child instanceof TextNode text) {
        text(text.getWholeText(), style);
      } else if (child instanceof Element element && !element.is(GENERATED)) {
        if (element.hasAttr("id")) {
          anchors.putIfAbsent(element.id(), reading.position() - todoBefore(element).length());
        }
        boolean block = element.is(BLOCK);
        if (block) {
          reading.newLine();
        }
        element(element, style);
        if (block) {
          reading.newLine();
        }
      }
    }
  }

  /** The anchor of a deep heading follows its TODO keyword, on the same line. */
  private static String todoBefore(Element anchor) {
    Element before = anchor.previousElementSibling();
    return before != null && before.hasClass("org-todo") ? before.text() : "";
  }

  /** MathJax finds only the TeX that no tag interrupts. */
  private void text(String text, Style style) {
    int done = 0;
    for (Matcher math = MATH.matcher(text); math.find(); done = math.end()) {
      reading.prose(text.substring(done, math.start()), style);
      String tex =
          Stream.of(1, 2, 3, 4).map(math::group).filter(Objects::nonNull).findFirst().orElseThrow();
      reading.math(tex, math.group(1) == null, style);
    }
    reading.prose(text.substring(done), style);
  }

  private void element(Element element, Style style) {
    // A table of line numbers and code is one code block.
    String tag = element.hasClass("highlight") ? "pre" : element.normalName();
    switch (tag) {
      case "h1", "h2", "h3", "h4", "h5", "h6" -> children(element, style.inside(tag));
      case "blockquote" -> children(element, style.inside("quote"));
      case "dt" -> children(element, style.inside("term"));
      case "li", "dd" -> item(element, style.inside("item"));
      case "input" -> reading.opener(element.hasAttr("checked") ? "☑" : "☐", style);
      case "td", "th" -> {
        reading.opener(element.elementSiblingIndex() == 0 ? "‹row›" : "‹cell›", style);
        children(element, style.inside("cell"));
      }
      case "hr" -> reading.opener("‹rule›", style);
      case "code", "kbd" -> reading.code(element.wholeText(), style);
      case "pre" -> reading.codeBlock(code(element), language(element), style);
      case "img" -> {
        images.put(reading.position(), element);
        reading.sign(Reading.IMAGE, style);
      }
      case "a" -> link(element, style);
      default -> {
        String mark = element.hasClass("underline") ? "UNDERLINE" : MARKS.get(tag);
        children(element, mark == null ? style : style.with(mark));
      }
    }
  }

  private void item(Element item, Style style) {
    Element list = item.parent();
    int first = list.hasAttr("start") ? Integer.parseInt(list.attr("start")) : 1;
    int number = first - 1;
    for (Element sibling : list.children().subList(0, item.elementSiblingIndex() + 1)) {
      number = sibling.hasAttr("value") ? Integer.parseInt(sibling.attr("value")) : number + 1;
    }
    reading.opener(list.nameIs("ol") ? number + "." : "•", style);
    children(item, style);
  }

  /** Code that names no language shows every blank that it has. */
  private static String language(Element block) {
    return block.select("[data-lang]").isEmpty()
        ? "diff"
        : block.select("[data-lang]").attr("data-lang");
  }

  private static String code(Element block) {
    Element copy = block.select("pre").last().clone();
    copy.select("[style*=user-select:none]").remove(); // line numbers
    return copy.wholeText();
  }

  private void link(Element link, Style style) {
    Link said = orgLinks.get(reading.position());
    // Hugo makes a link of an address in the text, also where Org sees none.
    boolean linkified =
        said == null && BuiltSite.decoded(link.attr("href")).equals(BuiltSite.decoded(link.text()));
    if (link.hasClass("footnote-ref")) {
      reading.sign("‹note›", Style.PLAIN);
      reading.newLine();
      children(page.getElementById(link.attr("href").substring(1)), Style.PLAIN);
      reading.newLine();
      reading.sign("‹end of note›", Style.PLAIN);
    } else if (linkified || !link.hasAttr("href")) {
      children(link, style);
    } else {
      links.put(reading.position(), link);
      if (said != null && said.children().isEmpty()) {
        reading.sign(Reading.LABEL, style.with("LINK"));
      } else {
        children(link, style.with("LINK"));
      }
    }
  }
}

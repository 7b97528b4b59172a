package dev.oxhugo.output.compare;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * The HTML that Hugo would make of a page's body. As in Hugo, shortcodes and passed-through math
 * are lifted out before the Markdown is parsed, and leave numbered holes.
 */
final class HugoHtml {
  /** Letters alone, so that Markdown treats a hole as it does Hugo's own placeholder. */
  static final Pattern HOLE = Pattern.compile("ǂ(\\d{1,9})ǂ");

  private static final Pattern SHORTCODE =
      Pattern.compile("\\{\\{([<%])(.*?)([>%])}}", Pattern.DOTALL);
  private static final Pattern ARGUMENT =
      Pattern.compile("(?:([\\w-]+)\\s*=\\s*)?(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|`([^`]*)`|(\\S+))");
  private static final Pattern HEADING_ID = Pattern.compile("\\s*\\{#([^\\s}]+)}\\s*$");
  private static final List<Extension> EXTENSIONS =
      List.of(
          TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(EXTENSIONS)
          .attributeProviderFactory(unused -> HugoHtml::addFenceOptions)
          .build();

  private final List<String> lifted = new ArrayList<>();
  private final Element body;

  HugoHtml(String markdown, HugoConfig site) {
    String text = markdown.replace("ǂ", "&#450;");
    text = SHORTCODE.matcher(text).replaceAll(call -> Matcher.quoteReplacement(expand(call)));
    List<HugoConfig.Delimiters> math = new ArrayList<>();
    site.passthrough(new Problems()).ifPresent(all -> math.addAll(all.block()));
    site.passthrough(new Problems()).ifPresent(all -> math.addAll(all.inline()));
    for (HugoConfig.Delimiters marks : math) {
      // A formula does not reach past the end of its paragraph.
      Pattern formula =
          Pattern.compile(
              Pattern.quote(marks.opening())
                  + "(?:(?!\n\n)[^`])+?"
                  + Pattern.quote(marks.closing()));
      text = formula.matcher(text).replaceAll(found -> lift(restore(found.group())));
    }
    body = Jsoup.parseBodyFragment(RENDERER.render(PARSER.parse(text))).body();
    body.select("h1, h2, h3, h4, h5, h6").forEach(HugoHtml::giveAnchor);
    // Hugo numbers footnotes anew, so their labels do not show.
    body.select(".footnote-ref a, a.footnote-backref, .footnotes li")
        .removeAttr("id")
        .removeAttr("href");
  }

  Element body() {
    return body;
  }

  /** The text with its holes filled. */
  String restore(String text) {
    return HOLE.matcher(text)
        .replaceAll(
            hole -> {
              int number = Integer.parseInt(hole.group(1));
              return Matcher.quoteReplacement(
                  number < lifted.size() ? lifted.get(number) : hole.group());
            });
  }

  private String lift(String text) {
    lifted.add(text);
    return "ǂ" + (lifted.size() - 1) + "ǂ";
  }

  private String expand(MatchResult call) {
    String inside = call.group(2);
    if (inside.length() >= 4 && inside.startsWith("/*") && inside.endsWith("*/")) {
      return "{{" + call.group(1) + inside.substring(2, inside.length() - 2) + call.group(3) + "}}";
    }
    List<String> plain = new ArrayList<>();
    Map<String, String> named = new TreeMap<>();
    for (MatchResult argument : ARGUMENT.matcher(inside).results().toList()) {
      String value = valueOf(argument);
      if (argument.group(1) == null) {
        plain.add(value);
      } else {
        named.put(argument.group(1), value);
      }
    }
    if (plain.size() == 2 && plain.get(0).equals("relref")) {
      return lift(target(plain.get(1)));
    }
    if (plain.equals(List.of("figure"))) {
      return figure(named);
    }
    named.forEach((key, value) -> plain.add(key + "=\"" + value + "\""));
    return lift("{{" + call.group(1) + " " + String.join(" ", plain) + " " + call.group(3) + "}}");
  }

  private static String valueOf(MatchResult argument) {
    String quoted = argument.group(2);
    if (quoted != null) {
      return quoted.replace("\\\"", "\"");
    }
    return argument.group(3) != null ? argument.group(3) : argument.group(4);
  }

  /** A page by its name, however its path is written. */
  private static String target(String reference) {
    int anchor = reference.contains("#") ? reference.indexOf('#') : reference.length();
    return WrittenPage.nameOf(reference.substring(0, anchor)) + reference.substring(anchor);
  }

  private static String figure(Map<String, String> arguments) {
    String caption = arguments.remove("caption");
    Element image = new Element("img");
    arguments.forEach(image::attr);
    return "<span class=\"figure\">"
        + image.outerHtml()
        + (caption == null ? "" : caption)
        + "</span>";
  }

  private static void addFenceOptions(Node node, String tag, Map<String, String> attributes) {
    if (node instanceof FencedCodeBlock fence && fence.getInfo().contains("{")) {
      String info = fence.getInfo();
      attributes.put("options", info.substring(info.indexOf('{')).replace(" ", ""));
    }
  }

  /** The anchor that is written after a heading, else the one that Hugo makes of its words. */
  private static void giveAnchor(Element heading) {
    if (heading.lastChild() instanceof TextNode last) {
      Matcher id = HEADING_ID.matcher(last.getWholeText());
      if (id.find()) {
        heading.id(id.group(1));
        last.text(id.replaceFirst(""));
      }
    }
    if (heading.id().isEmpty()) {
      heading.id(
          Strings.lower(heading.text()).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'));
    }
  }
}

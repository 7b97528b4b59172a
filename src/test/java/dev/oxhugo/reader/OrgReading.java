package dev.oxhugo.reader;

import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Container;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Entity;
import dev.oxhugo.org.tree.ExportBlock;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.LatexFragment;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Literal;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Script;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.SpecialBlock;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.StatisticsCookie;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.TableRow;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.VerseBlock;
import dev.oxhugo.reader.Reading.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the Org tree of a post says. It uses the parser, and nothing else of the exporter. */
final class OrgReading {
  private static final int HEADING_LEVELS = 3;
  private static final Pattern MATH =
      Pattern.compile("(?s)(\\$\\$|\\\\\\[|\\$|\\\\\\()(.*?)(\\$\\$?|\\\\[])])");

  final OrgPost post;
  final Reading reading = new Reading();

  /** Links and images by the position of their first glyph. */
  final Map<Integer, Link> links = new TreeMap<>();

  final Map<Integer, Link> images = new TreeMap<>();

  /** Positions by what finds them: {@code *Heading}, {@code #custom-id}, {@code id:…} or a name. */
  final Map<String, Integer> places = new HashMap<>();

  private final Set<Span> itemChildren = new HashSet<>();
  private boolean inVerse;

  OrgReading(OrgPost post) {
    this.post = post;
    places.put("id:" + post.key(), 0);
    if (post.heading() != null) {
      places.put("*" + post.heading().rawTitle(), 0);
    }
    elements(post.body(), Style.PLAIN);
  }

  private void elements(List<? extends Element> elements, Style style) {
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (element.affiliated().name() != null) {
        places.put(element.affiliated().name(), reading.position());
      }
      if (isMark(element)) {
        inlines(((Paragraph) element.children().get(0)).children(), style);
        continue;
      }
      element(element, style);
      if (i + 1 == elements.size() || !isMark(elements.get(i + 1))) {
        reading.newLine();
      }
    }
  }

  private static boolean isMark(Element element) {
    return element instanceof SpecialBlock block && block.type().equals("mark");
  }

  private void element(Element element, Style style) {
    switch (element.kind()) {
      case HEADLINE -> headline((Headline) element, style);
      case PARAGRAPH -> paragraph((Paragraph) element, style);
      case SECTION, CENTER_BLOCK, SPECIAL_BLOCK ->
          elements(((Container) element).children(), style);
      case QUOTE_BLOCK -> elements(((Container) element).children(), style.inside("quote"));
      case VERSE_BLOCK -> verse((VerseBlock) element, style);
      case PLAIN_LIST -> list((PlainList) element, style);
      case TABLE -> table((Table) element, style);
      case SRC_BLOCK, EXAMPLE_BLOCK -> {
        String code = OrgRules.withoutCommonIndentation(((CodeBlock) element).value());
        reading.codeBlock(code, element instanceof SrcBlock source ? source.language() : "", style);
        caption(element, style);
      }
      case FIXED_WIDTH ->
          reading.codeBlock(
              OrgRules.withoutCommonIndentation(((FixedWidth) element).value()), "", style);
      case LATEX_ENVIRONMENT -> reading.math(((LatexEnvironment) element).value(), true, style);
      case EXPORT_BLOCK ->
          HtmlReading.read(
              OrgRules.withoutCommonIndentation(((ExportBlock) element).value()), reading, style);
      case HORIZONTAL_RULE -> reading.opener("‹rule›", style);
      case KEYWORD, COMMENT, COMMENT_BLOCK, PROPERTY_DRAWER, FOOTNOTE_DEFINITION -> {}
      default -> reading.prose(element.span().text(), style);
    }
  }

  private void paragraph(Paragraph paragraph, Style style) {
    boolean figure = OrgRules.isFigure(paragraph.children());
    if (figure) {
      reading.newLine();
    }
    inlines(paragraph.children(), style);
    if (figure) {
      caption(paragraph, style);
    }
  }

  /** A first {@code >} only marks the margin, so that the first line can be indented. */
  private void verse(VerseBlock verse, Style style) {
    List<Inline> inlines = new ArrayList<>(verse.children());
    if (!inlines.isEmpty() && inlines.get(0) instanceof Text first) {
      inlines.set(0, new Text(first.span(), first.value().replaceFirst("^\\s*>", "")));
    }
    inVerse = true;
    inlines(inlines, style);
    inVerse = false;
  }

  private void headline(Headline headline, Style outer) {
    if (!OrgPost.isExported(headline)) {
      return;
    }
    Heading heading = headline.heading();
    int depth = post.depth(headline);
    boolean deep = depth > HEADING_LEVELS;
    Style style = deep ? outer.inside("item") : outer;
    if (deep) {
      reading.opener("•", style);
    }
    places.putIfAbsent("*" + heading.rawTitle(), reading.position());
    places.put("heading " + reading.position(), reading.position());
    places.put("#" + heading.property("CUSTOM_ID"), reading.position());
    places.put("id:" + heading.property("ID"), reading.position());
    Style title = deep ? style : style.inside("h" + (depth + 1));
    reading.prose(heading.todo() == null ? "" : heading.todo() + " ", title);
    inlines(heading.title(), title);
    reading.newLine();
    elements(headline.children(), style);
  }

  private void list(PlainList list, Style outer) {
    boolean terms = list.type() == PlainList.Type.DESCRIPTIVE;
    // Within another list, a term is a bold label at the start of a plain item.
    boolean glossary = terms && !itemChildren.contains(list.span());
    int number = 0;
    for (Item item : list.children()) {
      number = item.counter() >= 0 ? item.counter() : number + 1;
      // In a glossary, an item without a term is just text.
      Style style = glossary && item.tag() == null ? outer : outer.inside("item");
      reading.newLine();
      if (glossary && item.tag() != null) {
        checkboxAsText(item, outer.inside("term"));
        inlines(item.tag(), outer.inside("term"));
        reading.opener("•", style);
      } else if (glossary) {
        checkboxAsText(item, style);
      } else {
        reading.opener(list.type() == PlainList.Type.ORDERED ? number + "." : "•", style);
        switch (item.checkbox()) {
          case ON -> reading.opener("☑", style);
          case OFF -> reading.opener("☐", style);
          default -> checkboxAsText(item, style);
        }
        if (item.tag() != null) {
          inlines(item.tag(), terms ? style.with("BOLD") : style);
          reading.prose(terms ? ": " : " :: ", terms ? style.with("BOLD") : style);
        }
      }
      if (!item.children().isEmpty()
          && !(item.children().get(0) instanceof Paragraph first && first.affiliated().end() < 0)) {
        reading.newLine();
      }
      item.children().forEach(child -> itemChildren.add(child.span()));
      elements(item.children(), style);
    }
  }

  private void checkboxAsText(Item item, Style style) {
    reading.prose(
        switch (item.checkbox()) {
          case ON -> "[X] ";
          case OFF -> "[ ] ";
          case PARTIAL -> "[-] ";
          case NONE -> "";
        },
        style);
  }

  private void table(Table table, Style style) {
    caption(table, style);
    int columns = table.children().stream().mapToInt(row -> row.children().size()).max().orElse(0);
    for (TableRow row : table.children()) {
      for (int i = 0; i < columns && !row.rule(); i++) {
        reading.opener(i == 0 ? "‹row›" : "‹cell›", style);
        if (i < row.children().size()) {
          inlines(row.children().get(i).children(), style.inside("cell"));
        }
      }
    }
  }

  private void caption(Element element, Style style) {
    reading.newLine();
    inlines(element.affiliated().caption(), style);
  }

  private void inlines(List<Inline> inlines, Style style) {
    for (Inline inline : inlines) {
      inline(inline, style);
      reading.prose(" ".repeat(inline.postBlank()), style);
    }
  }

  private void inline(Inline inline, Style style) {
    switch (inline.kind()) {
      case PLAIN_TEXT -> text(((Text) inline).value(), style);
      case BOLD, ITALIC, UNDERLINE, STRIKE_THROUGH ->
          inlines(((Emphasis) inline).children(), style.with(inline.kind().name()));
      case SUBSCRIPT, SUPERSCRIPT -> script((Script) inline, style);
      case CODE, VERBATIM -> reading.code(((Literal) inline).value(), style);
      case STATISTICS_COOKIE -> reading.code(((StatisticsCookie) inline).value(), style);
      case ENTITY -> reading.prose(((Entity) inline).text(), style);
      case LATEX_FRAGMENT -> fragment(((LatexFragment) inline).value(), style);
      case EXPORT_SNIPPET -> {
        if (((ExportSnippet) inline).value().matches("</?div.*")) {
          reading.newLine();
        }
      }
      case LINE_BREAK -> reading.newLine();
      case LINK -> link((Link) inline, style);
      case TARGET -> places.put(((Target) inline).value(), reading.position());
      case RADIO_TARGET -> {
        places.put(((RadioTarget) inline).value(), reading.position());
        inlines(((RadioTarget) inline).children(), style);
      }
      case FOOTNOTE_REFERENCE -> footnote((FootnoteReference) inline);
      default -> reading.prose(inline.span().text().strip(), style);
    }
  }

  private void text(String text, Style style) {
    for (String line : text.split("(?<=\n)", -1)) {
      reading.prose(line, style);
      if (inVerse && line.endsWith("\n")) {
        reading.newLine();
      }
    }
  }

  /** By default only {@code a_{b}} is a subscript, and {@code a_b} is text. */
  private void script(Script script, Style style) {
    if (!script.braces()) {
      reading.prose(script.kind() == Kind.SUBSCRIPT ? "_" : "^", style);
    }
    inlines(script.children(), script.braces() ? style.with(script.kind().name()) : style);
  }

  private void fragment(String value, Style style) {
    Matcher math = MATH.matcher(value);
    if (math.matches()) {
      reading.math(math.group(2), List.of("$$", "\\[").contains(math.group(1)), style);
    } else {
      // MathJax finds math in the argument of a command too.
      HtmlReading.read(value.replace("&", "&amp;").replace("<", "&lt;"), reading, style);
    }
  }

  private void link(Link link, Style style) {
    if (OrgRules.isImage(link)) {
      images.put(reading.position(), link);
      reading.sign(Reading.IMAGE, style);
      return;
    }
    if (List.of("shell", "elisp").contains(link.type())) {
      inlines(
          link.children().isEmpty() ? List.of(new Text(link.span(), link.path())) : link.children(),
          style);
      return;
    }
    links.put(reading.position(), link);
    Link shown = OrgRules.imageInDescription(link);
    if (shown != null) {
      link(shown, style.with("LINK"));
    } else if (link.children().isEmpty()) {
      reading.sign(Reading.LABEL, style.with("LINK"));
    } else {
      inlines(link.children(), style.with("LINK"));
    }
  }

  /** A footnote is read where its mark stands, which also shows that the mark leads to it. */
  private void footnote(FootnoteReference mark) {
    reading.sign("‹note›", Style.PLAIN);
    reading.newLine();
    if (mark.inline()) {
      inlines(mark.children(), Style.PLAIN);
    } else {
      elements(post.footnote(mark.label()), Style.PLAIN);
    }
    reading.newLine();
    reading.sign("‹end of note›", Style.PLAIN);
  }
}

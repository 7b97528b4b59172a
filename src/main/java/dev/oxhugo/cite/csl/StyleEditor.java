package dev.oxhugo.cite.csl;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Rewrites a copy of a style, so that what citeproc-java lacks is said in terms that it has. */
final class StyleEditor {
  /** Every item is numbered, and none has a variable of the other name. */
  private static final String TRUE = "citation-number";

  private static final String FALSE = "never-set";

  private final Document document;
  private final Element style;
  private final RenderCondition variant;

  private final ItemShape shape;

  private StyleEditor(Element original, RenderCondition variant, ItemShape shape) {
    this.style = StyleExcerpt.copy(original, variant.use());
    this.document = style.getOwnerDocument();
    this.variant = variant;
    this.shape = shape;
  }

  /** The style for one rendering of an item. */
  static Document edited(Element style, RenderCondition variant, ItemShape shape) {
    return new StyleEditor(style, variant, shape).edit();
  }

  private Document edit() {
    Element citation = Objects.requireNonNull(Xml.child(style, "citation"));
    Element bibliography = Xml.child(style, "bibliography");
    Element section =
        variant.use() == RenderCondition.Use.BIBLIOGRAPHY && bibliography != null
            ? bibliography
            : citation;
    if (variant.use() == RenderCondition.Use.AUTHORS) {
      showOnlyAuthors(citation);
    }
    Xml.descendants(style, "if").forEach(this::decide);
    Xml.descendants(style, "else-if").forEach(this::decide);
    Xml.descendants(style, "group").forEach(this::dissolve);
    Xml.descendants(style, "number").forEach(StyleEditor::markOrdinal);
    Xml.descendants(style, "label").forEach(this::keepSingular);
    Xml.descendants(style, "names").forEach(names -> separate(names, section));
    Xml.descendants(style, "names").forEach(names -> prepare(names, section));
    for (Element holder : Xml.descendants(style, "name")) {
      limitNames(holder);
    }
    limitNames(citation);
    for (Element name : Xml.descendants(style, "name")) {
      endInEtAl(name, section);
    }
    if (shape.hasLiteralDate) {
      Xml.descendants(style, "date").forEach(StyleEditor::dropIfWithoutYear);
    }
    if (variant.use() == RenderCondition.Use.SORTING) {
      makeSortable();
    } else {
      Xml.descendants(style, "date").forEach(StyleEditor::delimit);
    }
    // Each cite is rendered on its own, and ClusterWriter puts them together.
    for (Element old : Xml.descendants(citation, "layout")) {
      Element layout = document.createElement("layout");
      if (variant.use() == RenderCondition.Use.LOCATOR) {
        layout.appendChild(create("label", "variable", "locator", "form", "short", "suffix", " "));
        layout.appendChild(create("text", "variable", "locator"));
      } else {
        Xml.children(old).forEach(layout::appendChild);
      }
      citation.replaceChild(layout, old);
    }
    return document;
  }

  private void showOnlyAuthors(Element citation) {
    Element names = create("names", "variable", "author");
    names.appendChild(
        create(
            "name",
            "form",
            "short",
            "and",
            "text",
            "delimiter",
            ", ",
            "et-al-min",
            "3",
            "et-al-use-first",
            "1"));
    names.appendChild(create("substitute")).appendChild(create("names", "variable", "editor"));
    for (Element layout : Xml.descendants(citation, "layout")) {
      Xml.children(layout).forEach(layout::removeChild);
      layout.appendChild(names);
    }
  }

  /** Turns the tests that the variant answers into tests of a variable. */
  private void decide(Element condition) {
    List<String> variables = new ArrayList<>(Strings.words(condition.getAttribute("variable")));
    for (String test : List.of("position", "locator", "disambiguate")) {
      for (String value : Strings.words(condition.getAttribute(test))) {
        boolean holds =
            switch (test) {
              case "position" -> variant.positions().contains(value);
              case "locator" -> variant.label().equals(value);
              default -> variant.disambiguate() == value.equals("true");
            };
        variables.add(holds ? TRUE : FALSE);
        condition.setAttribute("variable", String.join(" ", variables));
      }
      condition.removeAttribute(test);
    }
  }

  /**
   * On ox-hugo's pages, an inner group that shows only terms does not keep the outer one alive, so
   * IEEE's "[Online]" needs a date of access. A macro has that effect here.
   */
  private void dissolve(Element group) {
    List<Element> children = Xml.children(group);
    if (!group.getParentNode().getNodeName().equals("group")
        || children.size() != 1
        || !children.get(0).getTagName().equals("choose")) {
      return;
    }
    List<Element> later = new ArrayList<>();
    for (Element branch : Xml.children(children.get(0))) {
      List<Element> parts = Xml.children(branch);
      for (int i = 1; i < parts.size(); i++) {
        if (!parts.get(0).hasAttribute("term") || !parts.get(i).getTagName().equals("choose")) {
          return;
        }
        later.addAll(Xml.descendants(parts.get(i), "text"));
      }
    }
    for (Element text : later) {
      text.setAttribute("prefix", group.getAttribute("delimiter") + text.getAttribute("prefix"));
    }
    String id = "oxhugo-group-" + style.getChildNodes().getLength();
    style.appendChild(create("macro", "name", id)).appendChild(children.get(0));
    ((Element) document.renameNode(group, null, "text")).setAttribute("macro", id);
  }

  /** {@link Ordinals} is asked for the short form of a number, which CSL has no other use for. */
  private static void markOrdinal(Element number) {
    number.setAttribute("form", number.getAttribute("form").endsWith("ordinal") ? "short" : "long");
  }

  /** The engine ignores a label's {@code plural}, so it becomes the term that it stands for. */
  private void keepSingular(Element label) {
    if (label.getAttribute("plural").equals("never")
        && label.getAttribute("variable").equals("page")) {
      Element choice = create("choose");
      label.getParentNode().replaceChild(choice, label);
      choice.appendChild(create("if", "variable", "page")).appendChild(label);
      label.removeAttribute("variable");
      label.removeAttribute("plural");
      ((Element) document.renameNode(label, null, "text")).setAttribute("term", "page");
    }
  }

  /** The engine puts the delimiter before a translator even if there is no editor before that. */
  private void separate(Element names, Element section) {
    inherit(names, "delimiter", section, "names-delimiter");
    List<String> variables = Strings.words(names.getAttribute("variable"));
    if (variables.size() < 2
        || !names.hasAttribute("delimiter")
        || Xml.children(names).isEmpty()
        || Xml.child(names, "substitute") != null) {
      return;
    }
    List<Element> parts = Xml.children(names);
    parts.forEach(names::removeChild);
    for (String variable : variables) {
      Element one = (Element) names.appendChild(create("names", "variable", variable));
      parts.forEach(part -> one.appendChild(part.cloneNode(true)));
    }
    document.renameNode(names, null, "group");
  }

  private void prepare(Element names, Element section) {
    boolean substitutes = names.getParentNode().getNodeName().equals("substitute");
    if (substitutes && Xml.children(names).isEmpty()) {
      return;
    }
    Element name = Xml.child(names, "name");
    if (name == null) {
      name = (Element) names.insertBefore(document.createElement("name"), names.getFirstChild());
    }
    inherit(name, "form", section, "name-form");
    inherit(name, "delimiter", section, "name-delimiter");
    // A macro hides the element from the engine's inheritance, and can carry the mark of names.
    String id = "oxhugo-names-" + style.getChildNodes().getLength();
    Element call = create("text", "macro", id, "vertical-align", "sub");
    names.getParentNode().replaceChild(call, names);
    style.appendChild(create("macro", "name", id)).appendChild(names);
  }

  private void inherit(Element element, String attribute, Element section, String inherited) {
    for (Element giver : List.of(section, style)) {
      if (!element.hasAttribute(attribute) && giver.hasAttribute(inherited)) {
        element.setAttribute(attribute, giver.getAttribute(inherited));
      }
    }
  }

  private void limitNames(Element holder) {
    for (String limit : List.of("min", "use-first")) {
      if (variant.positions().contains("subsequent")
          && holder.hasAttribute("et-al-subsequent-" + limit)) {
        holder.setAttribute("et-al-" + limit, holder.getAttribute("et-al-subsequent-" + limit));
      }
    }
    if (variant.names() > 0) {
      holder.setAttribute("et-al-use-first", Integer.toString(variant.names()));
    }
  }

  /** Cuts a list short before its "others", if the style would not. */
  private void endInEtAl(Element name, Element section) {
    Element names = (Element) name.getParentNode();
    List<String> variables = new ArrayList<>(Strings.words(names.getAttribute("variable")));
    for (Element substitute : Xml.descendants(names, "names")) {
      variables.addAll(Strings.words(substitute.getAttribute("variable")));
    }
    int known = shape.namesBeforeOthers(variables);
    if (known > 0) {
      inherit(name, "et-al-min", section, "et-al-min");
      inherit(name, "et-al-use-first", section, "et-al-use-first");
      int min = Strings.leadingNumber(name.getAttribute("et-al-min"), 0);
      int first = Strings.leadingNumber(name.getAttribute("et-al-use-first"), 0);
      int shown = min > 0 && min <= known + 1 && first > 0 ? Math.min(first, known) : known;
      name.setAttribute("et-al-min", Integer.toString(known + 1));
      name.setAttribute("et-al-use-first", Integer.toString(shown));
    }
  }

  /** The engine would repeat a date of words in place of the month and day. */
  private static void dropIfWithoutYear(Element date) {
    boolean showsYear = date.hasAttribute("form");
    for (Element part : Xml.children(date)) {
      showsYear |= part.getAttribute("name").equals("year");
    }
    if (!showsYear && date.getAttribute("variable").equals("issued")) {
      date.getParentNode().removeChild(date);
    }
  }

  private static void delimit(Element date) {
    boolean afterYear = false;
    for (Element part : date.hasAttribute("delimiter") ? Xml.children(date) : List.<Element>of()) {
      String delimiter = date.getAttribute("delimiter");
      if (part.getAttribute("name").equals("year")) {
        afterYear = true;
      } else if (afterYear) {
        part.setAttribute("prefix", delimiter + part.getAttribute("prefix"));
      } else if (!part.equals(Xml.children(date).get(Xml.children(date).size() - 1))) {
        part.setAttribute("suffix", part.getAttribute("suffix") + delimiter);
      }
    }
  }

  /** Family names come first, and dates become digits. */
  private void makeSortable() {
    style.removeAttribute("and");
    for (Element name : Xml.descendants(style, "name")) {
      name.setAttribute("name-as-sort-order", "all");
      name.removeAttribute("and");
    }
    for (Element names : Xml.descendants(style, "names")) {
      Xml.descendants(names, "label").forEach(label -> label.getParentNode().removeChild(label));
    }
    for (Element date : Xml.descendants(style, "date")) {
      List<String> parts = new ArrayList<>(Strings.split(date.getAttribute("date-parts"), '-'));
      Xml.children(date).forEach(part -> parts.add(part.getAttribute("name")));
      boolean whole = date.hasAttribute("form") && !date.hasAttribute("date-parts");
      Element digits = create("date", "variable", date.getAttribute("variable"));
      for (String part : List.of("year", "month", "day")) {
        if (whole || parts.contains(part)) {
          digits.appendChild(create("date-part", "name", part, "form", "numeric", "prefix", " "));
        }
      }
      if (!date.getParentNode().getNodeName().equals("locale")) {
        date.getParentNode().replaceChild(digits, date);
      }
    }
  }

  private Element create(String name, String... attributesAndValues) {
    Element element = document.createElement(name);
    for (int i = 0; i < attributesAndValues.length; i += 2) {
      element.setAttribute(attributesAndValues[i], attributesAndValues[i + 1]);
    }
    return element;
  }
}

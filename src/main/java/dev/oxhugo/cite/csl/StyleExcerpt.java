package dev.oxhugo.cite.csl;

import java.util.HashMap;
import java.util.Map;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Copies the part of a style that one use needs. A citation calls few of a style's macros. */
final class StyleExcerpt {
  private final Map<String, Element> uncopiedMacros = new HashMap<>();
  private final Element copy;

  private StyleExcerpt(Element style) {
    Document document =
        style.getOwnerDocument().getImplementation().createDocument(null, null, null);
    copy = (Element) document.appendChild(document.importNode(style, false));
    for (Element part : Xml.children(style)) {
      if (part.getTagName().equals("macro")) {
        uncopiedMacros.put(part.getAttribute("name"), part);
      } else if (!part.getTagName().equals("info")) {
        copy.appendChild(document.importNode(part, true));
      }
    }
  }

  /** The root of a new document, without the macros that this use never calls. */
  static Element copy(Element style, RenderCondition.Use use) {
    StyleExcerpt excerpt = new StyleExcerpt(style);
    for (Element section : Xml.children(style)) {
      String name = section.getTagName();
      for (Element part : Xml.children(section)) {
        boolean used =
            switch (use) {
              case SORTING -> part.getTagName().equals("sort");
              case BIBLIOGRAPHY ->
                  name.equals("bibliography") && part.getTagName().equals("layout");
              case CITATION -> name.equals("citation") && part.getTagName().equals("layout");
              case AUTHORS, LOCATOR -> false;
            };
        if (used) {
          excerpt.copyMacrosCalledIn(part);
        }
      }
    }
    return excerpt.copy;
  }

  private void copyMacrosCalledIn(Element element) {
    Element macro = uncopiedMacros.remove(element.getAttribute("macro"));
    if (macro != null) {
      copy.appendChild(copy.getOwnerDocument().importNode(macro, true));
      copyMacrosCalledIn(macro);
    }
    for (Element child : Xml.children(element)) {
      copyMacrosCalledIn(child);
    }
  }
}

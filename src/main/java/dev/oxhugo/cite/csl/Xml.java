package dev.oxhugo.cite.csl;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads styles and locales. A document type is refused, since it could name files and URLs. */
final class Xml {
  private Xml() {}

  /** The root element. Throws a {@code ProblemException} at the line of a fault. */
  static Element parse(FileSource source) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(source.text()))).getDocumentElement();
    } catch (SAXException | IOException | ParserConfigurationException broken) {
      int offset = 0;
      int line = broken instanceof SAXParseException placed ? placed.getLineNumber() : 1;
      for (; line > 1 && offset < source.text().length(); line--) {
        offset = Strings.lineEnd(source.text(), offset) + 1;
      }
      throw new ProblemException(
          ProblemKind.CITATION_STYLE,
          source.locate(offset),
          "this is not valid CSL: " + broken.getMessage());
    }
  }

  static List<Element> descendants(Element parent, String name) {
    List<Element> found = new ArrayList<>();
    NodeList nodes = parent.getElementsByTagName(name);
    for (int i = 0, count = nodes.getLength(); i < count; i++) {
      found.add((Element) nodes.item(i));
    }
    return found;
  }

  static List<Element> children(Element parent) {
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        found.add(element);
      }
    }
    return found;
  }

  static @Nullable Element child(Element parent, String name) {
    for (Element child : children(parent)) {
      if (child.getTagName().equals(name)) {
        return child;
      }
    }
    return null;
  }
}

package dev.oxhugo.cite.csl;

import dev.oxhugo.text.Strings;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.bootstrap.DOMImplementationRegistry;

/**
 * Reads the plain XML that styles and locales are written in, since Java's parser takes some 45 ms
 * longer in a short run. It gives up on all else, and on any fault, and leaves those to that
 * parser. Comments and the white space between elements are dropped.
 */
final class PlainXml {
  private final String text;
  private final Document document;
  private Node open;
  private int at;

  private PlainXml(String text, Document document) {
    this.text = text;
    this.document = document;
    this.open = document;
  }

  /** The root element, or null. */
  static @Nullable Element parse(String text) {
    try {
      Document empty =
          DOMImplementationRegistry.newInstance()
              .getDOMImplementation("Core")
              .createDocument(null, null, null);
      return new PlainXml(text, empty).read();
    } catch (ReflectiveOperationException | DOMException | IllegalArgumentException notPlain) {
      return null;
    }
  }

  private @Nullable Element read() {
    if (text.startsWith("<?xml ")) {
      upTo("?>");
    }
    while (Strings.skipWhitespace(text, at) < text.length()) {
      String characters = upTo("<");
      boolean closes = text.startsWith("/", at);
      // A term may be just a space.
      if (!Strings.isBlank(characters)
          || (closes && !characters.isEmpty() && !(open.getLastChild() instanceof Element))) {
        open.appendChild(document.createTextNode(unescaped(characters)));
      }
      if (closes) {
        at++;
        require(Strings.trim(upTo(">")).equals(open.getNodeName()) && open instanceof Element);
        open = open.getParentNode();
      } else if (text.startsWith("!--", at)) {

        upTo("-->");
      } else {
        startTag();
      }
    }
    return open instanceof Document ? document.getDocumentElement() : null;
  }

  private void startTag() {
    int start = at;
    while (at < text.length()
        && text.charAt(at) > ' '
        && text.charAt(at) != '/'
        && text.charAt(at) != '>') {
      at++;
    }
    // The document refuses what is no name, such as the start of a DOCTYPE.
    Element element = document.createElement(text.substring(start, at));
    open.appendChild(element);
    for (at = Strings.skipWhitespace(text, at);
        !text.startsWith(">", at) && !text.startsWith("/>", at);
        at = Strings.skipWhitespace(text, at)) {
      String name = upTo("=\"");
      String value = upTo("\"");
      require(value.indexOf('<') < 0 && !element.hasAttribute(name));
      element.setAttribute(name, unescaped(value.replace('\n', ' ').replace('\t', ' ')));
    }
    open = upTo(">").isEmpty() ? element : open;
  }

  /** The text before a mark, after which reading goes on. */
  private String upTo(String mark) {
    int end = text.indexOf(mark, at);
    require(end >= 0);
    String skipped = text.substring(at, end);
    at = end + mark.length();
    return skipped;
  }

  private static String unescaped(String escaped) {
    if (escaped.indexOf('&') < 0) {
      return escaped;
    }
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int start; (start = escaped.indexOf('&', done)) >= 0; ) {
      int end = escaped.indexOf(';', start);
      require(end > 0);
      out.append(escaped, done, start)
          .appendCodePoint(character(escaped.substring(start + 1, end)));
      done = end + 1;
    }
    return out.append(escaped, done, escaped.length()).toString();
  }

  private static int character(String entity) {
    return switch (entity) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default -> {
        require(entity.startsWith("#"));
        boolean hex = entity.startsWith("#x");
        int code = Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10);
        require(code >= ' ' || code == '\t' || code == '\n');
        yield code;
      }
    };
  }

  private static void require(boolean plain) {
    if (!plain) {
      throw new IllegalArgumentException();
    }
  }
}

package dev.oxhugo.org.parse;

import dev.oxhugo.io.Windows;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.util.List;
import java.util.Map;

/** Works out a link's type and path from its target as written. */
final class LinkTargets {
  private LinkTargets() {}

  static Link classify(
      Span span, int postBlank, String written, List<Inline> description, Syntax syntax) {
    String raw = expandAbbreviation(unescape(written), syntax.linkAbbreviations());
    int colon = raw.indexOf(':');
    String type = Link.FUZZY;
    String path = raw;
    if (raw.startsWith("/")
        || raw.startsWith("./")
        || raw.startsWith("../")
        || raw.startsWith("~/")
        || raw.equals("~")
        || Windows.startsWithDrive(raw)) {
      type = Link.FILE;
    } else if (colon > 0 && syntax.linkTypes().contains(Strings.lower(raw.substring(0, colon)))) {
      type = raw.substring(0, colon);
      path = raw.substring(colon + 1);
    } else if (raw.startsWith("(") && raw.endsWith(")")) {
      type = Link.CODEREF;
      path = raw.substring(1, raw.length() - 1);
    } else if (raw.startsWith("#")) {
      type = Link.CUSTOM_ID;
      path = raw.substring(1);
    }
    return typed(span, postBlank, Link.Format.BRACKET, type, path, raw, description);
  }

  static Link typed(
      Span span,
      int postBlank,
      Link.Format format,
      String type,
      String path,
      String raw,
      List<Inline> description) {
    if (!type.equalsIgnoreCase(Link.FILE) && !Strings.startsWithIgnoreCase(type, 0, "file+")) {
      return new Link(span, postBlank, format, type, path, raw, null, description);
    }
    int separator = path.indexOf("::");
    String file = separator < 0 ? path : path.substring(0, separator);
    int slashes = 0;
    while (file.startsWith("/", slashes)) {
      slashes++;
    }
    if (slashes >= 2 && Windows.startsWithDrive(file.substring(slashes))) {
      file = file.substring(slashes);
    } else if (slashes > 2) {
      file = file.substring(slashes - 1);
    }
    return new Link(
        span,
        postBlank,
        format,
        Link.FILE,
        file,
        raw,
        separator < 0 ? null : path.substring(separator + 2),
        description);
  }

  /** Replaces each line end, and the blanks around it, with a joiner. */
  static String joinLines(String text, String joiner) {
    if (text.indexOf('\n') < 0) {
      return text;
    }
    List<String> lines = Strings.split(text, '\n');
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int to = i == lines.size() - 1 ? line.length() : Strings.trimmedEnd(line);
      out.append(i == 0 ? "" : joiner)
          .append(line, i == 0 ? 0 : Math.min(Strings.skipBlanks(line, 0), to), to);
    }
    return out.toString();
  }

  /** Backslashes are doubled only before a bracket and at the end. */
  private static String unescape(String target) {
    if (target.indexOf('\\') < 0) {
      return target;
    }
    StringBuilder out = new StringBuilder();
    int backslashes = 0;
    for (int at = 0; at < target.length(); at++) {
      char c = target.charAt(at);
      if (c == '\\') {
        backslashes++;
      } else {
        out.append("\\".repeat(c == '[' || c == ']' ? backslashes / 2 : backslashes)).append(c);
        backslashes = 0;
      }
    }
    return out.append("\\".repeat(backslashes / 2)).toString();
  }

  private static String expandAbbreviation(String target, Map<String, String> abbreviations) {
    if (abbreviations.isEmpty()) {
      return target;
    }
    int colon = target.indexOf(':');
    String template = abbreviations.get(colon < 0 ? target : target.substring(0, colon));
    if (template == null) {
      return target;
    }
    String separator = target.startsWith("::", colon) ? "::" : ":";
    String tag = colon < 0 ? "" : target.substring(colon + separator.length());
    int plain = template.indexOf("%s");
    int slot = plain >= 0 ? plain : template.indexOf("%h");
    if (slot < 0) {
      return template + tag;
    }
    return template.substring(0, slot)
        + (plain >= 0 ? tag : Urls.encode(tag, ""))
        + template.substring(slot + 2);
  }
}

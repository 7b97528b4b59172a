package dev.oxhugo.output.manifest;

import dev.oxhugo.io.ContentHash;
import dev.oxhugo.output.FileResult.Kind;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The manifest as text: a header, then sorted lines of tab-separated fields. */
public final class ManifestFormat {
  private static final String HEADER_START = "# oxhugo manifest ";
  static final String HEADER = HEADER_START + "1 " + ContentHash.ALGORITHM;

  /** Version 2 adds one kind of line, and is written only if there is such a line. */
  private static final String HEADER_2 = HEADER_START + "2 " + ContentHash.ALGORITHM;

  private static final String SUBTREES = "subtrees\t";
  private static final String SPECIAL = "\\\t\n\r";
  private static final String ESCAPES = "\\tnr";

  private ManifestFormat() {}

  public static String format(List<ManifestEntry> entries, Collection<String> subtreeSources) {
    List<String> lines = new ArrayList<>(entries.size());
    for (String source : subtreeSources) {
      lines.add(SUBTREES + escape(source));
    }
    for (ManifestEntry entry : entries) {
      lines.add(line(entry));
    }
    Collections.sort(lines);
    StringBuilder text =
        new StringBuilder(subtreeSources.isEmpty() ? HEADER : HEADER_2).append('\n');
    String previous = "";
    for (String line : lines) {
      if (!line.equals(previous)) {
        text.append(line).append('\n');
      }
      previous = line;
    }
    return text.toString();
  }

  private static String line(ManifestEntry entry) {
    StringBuilder line = new StringBuilder(128);
    line.append(entry.kind() == Kind.PAGE ? "page" : "asset");
    line.append('\t').append(escape(entry.path())).append('\t').append(entry.hash());
    line.append('\t').append(escape(entry.source())).append('\t').append(escape(entry.owner()));
    if (entry.kind() == Kind.ASSET) {
      line.append('\t').append(escape(entry.from()));
    }
    return line.toString();
  }

  static boolean isHeader(String line) {
    return line.equals(HEADER) || line.equals(HEADER_2);
  }

  /** The Org file that a {@code subtrees} line names, or null for any other line. */
  static @Nullable String parseSubtreeSource(String line) {
    if (!line.startsWith(SUBTREES)) {
      return null;
    }
    List<String> fields = Strings.terminated(line + '\t', '\t');
    return fields.size() == 2 && unescape(fields) ? fields.get(1) : null;
  }

  static boolean isNewerHeader(String line) {
    if (!line.startsWith(HEADER_START)) {
      return false;
    }
    int end = line.indexOf(' ', HEADER_START.length());
    try {
      return Long.parseLong(line, HEADER_START.length(), end < 0 ? line.length() : end, 10) > 2;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** The entry on a line, or null if the line is damaged. */
  static @Nullable ManifestEntry parse(String line) {
    List<String> fields = Strings.terminated(line + '\t', '\t');
    boolean page = fields.size() == 5 && fields.get(0).equals("page");
    boolean asset = fields.size() == 6 && fields.get(0).equals("asset");
    if (!(page || asset) || (line.indexOf('\\') >= 0 && !unescape(fields))) {
      return null;
    }
    String path = fields.get(1);
    if (!isPlainRelativePath(path) || !ContentHash.isWellFormed(fields.get(2))) {
      return null;
    }
    Kind kind = page ? Kind.PAGE : Kind.ASSET;
    String from = page ? "" : fields.get(5);
    return new ManifestEntry(kind, path, fields.get(2), fields.get(3), fields.get(4), from);
  }

  private static boolean isPlainRelativePath(String path) {
    String framed = "/" + path + "/";
    return !framed.contains("//") && !framed.contains("/../") && !framed.contains("/./");
  }

  private static String escape(String field) {
    String escaped = field;
    for (int i = 0; i < SPECIAL.length(); i++) {
      if (field.indexOf(SPECIAL.charAt(i)) >= 0) {
        escaped = escaped.replace(SPECIAL.substring(i, i + 1), "\\" + ESCAPES.charAt(i));
      }
    }
    return escaped;
  }

  private static boolean unescape(List<String> fields) {
    for (int i = 0; i < fields.size(); i++) {
      String field = fields.get(i);
      StringBuilder plain = new StringBuilder();
      int at = 0;
      while (at < field.length()) {
        char c = field.charAt(at++);
        if (c == '\\') {
          int escape = at < field.length() ? ESCAPES.indexOf(field.charAt(at++)) : -1;
          if (escape < 0) {
            return false;
          }
          c = SPECIAL.charAt(escape);
        }
        plain.append(c);
      }
      fields.set(i, plain.toString());
    }
    return true;
  }
}

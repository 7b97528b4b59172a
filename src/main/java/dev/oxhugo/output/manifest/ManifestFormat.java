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
  private static final int NEWEST = 3;
  private static final String SPECIAL = "\\\t\n\r";
  private static final String ESCAPES = "\\tnr";

  private ManifestFormat() {}

  /** In the oldest version that can hold the marks, so that older releases go on reading it. */
  public static String format(List<ManifestEntry> entries, Collection<ManifestMark> marks) {
    List<String> lines = new ArrayList<>(entries.size());
    int version = 1;
    for (ManifestMark mark : marks) {
      lines.add(mark.fact().word + '\t' + escape(mark.name()));
      version = Math.max(version, mark.fact().since);
    }
    for (ManifestEntry entry : entries) {
      lines.add(line(entry));
    }
    Collections.sort(lines);
    StringBuilder text = new StringBuilder(header(version)).append('\n');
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

  static String header(int version) {
    return HEADER_START + version + " " + ContentHash.ALGORITHM;
  }

  static boolean isHeader(String line) {
    for (int version = 1; version <= NEWEST; version++) {
      if (line.equals(header(version))) {
        return true;
      }
    }
    return false;
  }

  /** Null for any other line. */
  static @Nullable ManifestMark parseMark(String line) {
    List<String> fields = Strings.terminated(line + '\t', '\t');
    for (ManifestMark.Fact fact : ManifestMark.Fact.values()) {
      if (fields.size() == 2 && fields.get(0).equals(fact.word) && unescape(fields)) {
        return new ManifestMark(fact, fields.get(1));
      }
    }
    return null;
  }

  static boolean isNewerHeader(String line) {
    if (!line.startsWith(HEADER_START)) {
      return false;
    }
    int end = line.indexOf(' ', HEADER_START.length());
    try {
      return Long.parseLong(line, HEADER_START.length(), end < 0 ? line.length() : end, 10)
          > NEWEST;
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

package dev.oxhugo.output;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A page as an export left it, read just far enough for its top-level keys and its body. */
public final class WrittenPage {
  private final String text;
  private final String frontMatter;
  private final String body;

  public WrittenPage(String page) {
    text = page.substring(page.startsWith("\uFEFF") ? 1 : 0).replace("\r\n", "\n");
    int end =
        text.startsWith("+++\n") || isYaml() ? text.indexOf("\n" + text.substring(0, 4), 3) : -1;
    frontMatter = end < 0 ? "" : text.substring(3, end + 1);
    body = end < 0 ? text : text.substring(end + 5);
  }

  /** Null if there is no such file, or it cannot be read. */
  public static @Nullable WrittenPage read(Path file) {
    if (!file.toFile().isFile()) {
      return null;
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      return new WrittenPage(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** The same for a page that is an input of the run. */
  public static @Nullable WrittenPage read(Path file, InputReader reader) {
    try {
      byte[] bytes = reader.readBytes(file, Location.startOf(file));
      return new WrittenPage(new String(bytes, StandardCharsets.UTF_8));
    } catch (ProblemException unreadable) {
      return null;
    }
  }

  /** With line feeds, and without a byte-order mark. */
  public String text() {
    return text;
  }

  public List<String> lines() {
    return Strings.terminated(text, '\n');
  }

  public boolean isYaml() {
    return text.startsWith("---\n");
  }

  /** Without its fences. */
  public String frontMatter() {
    return frontMatter;
  }

  /** A key's value as written on its line; "" if there is none. */
  public String field(String key) {
    int tables = frontMatter.indexOf("\n[");
    for (String separator : List.of(" = ", ": ")) {
      int at = frontMatter.indexOf("\n" + key + separator);
      if (at >= 0 && (tables < 0 || at < tables)) {
        int start = at + 1 + key.length() + separator.length();
        return frontMatter.substring(start, Strings.lineEnd(frontMatter, start));
      }
    }
    return "";
  }

  /** The same without its quotes. */
  public String value(String key) {
    return Strings.unquote(field(key)).replace("\\\"", "\"");
  }

  /** The page without its {@code lastmod} line. */
  public WrittenPage withoutLastmod() {
    int line = frontMatter.indexOf("\nlastmod");
    if (line < 0) {
      return this;
    }
    int start = "+++".length() + line;
    return new WrittenPage(
        text.substring(0, start) + text.substring(text.indexOf('\n', start + 1)));
  }

  public boolean isDraft() {
    return value("draft").equals("true");
  }

  public String body() {
    return body;
  }

  /** The pages that it links to or lists as backlinks, each by {@link #nameOf}. */
  public Set<String> linkedNames() {
    Set<String> names = new HashSet<>();
    Matcher link = Links.TO_PAGES.matcher(frontMatter + body);
    while (link.find()) {
      names.add(nameOf(link.group(1)));
    }
    return names;
  }

  /** Compiled only when a page is withdrawn. */
  private static final class Links {
    static final Pattern TO_PAGES =
        Pattern.compile("(?:relref (?:path=)?\"|path(?: =|:) \"|\\]\\((?=/))([^\"#)]+)");
  }

  /** What every way to refer to a page has in common: the name of its file or its bundle. */
  public static String nameOf(String reference) {
    List<String> parts = Strings.split(Strings.lower(Urls.decode(reference)), '/');
    if (parts.size() > 1 && reference.endsWith("/")) {
      parts.remove(parts.size() - 1);
    }
    String file = parts.get(parts.size() - 1);
    String name = file.endsWith(".md") ? FileNames.withoutExtension(file) : file;
    boolean index = name.equals("index") || name.startsWith("index.") || name.startsWith("_index");
    return index && parts.size() > 1 ? parts.get(parts.size() - 2) : name;
  }

  /** The letters and digits of a text, by which Org and the Markdown made from it compare. */
  public static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      if (Character.isLetterOrDigit(text.charAt(at))) {
        letters.append(text.charAt(at));
      }
    }
    return letters.toString();
  }
}

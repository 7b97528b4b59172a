package dev.oxhugo.hugo.theme;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.InputReader;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A file of the layouts of a site or of one of its themes, read on first use. */
public final class Template {
  private final String place;
  private final Path file;
  private final boolean ofTheme;
  private final InputReader reader;
  private final Once<String> text = new Once<>();
  private final Map<String, Boolean> mentioned = new ConcurrentHashMap<>();

  Template(String place, Path file, boolean ofTheme, InputReader reader) {
    this.place = place;
    this.file = file;
    this.ofTheme = ofTheme;
    this.reader = reader;
  }

  /** Its path within the layouts, such as {@code posts/single.html}. */
  public String place() {
    return place;
  }

  public Path file() {
    return file;
  }

  public boolean isOfTheme() {
    return ofTheme;
  }

  /** Such as {@code passthrough} or {@code codeblock-mermaid}; "" if it is no hook for HTML. */
  public String hook() {
    String name = FileNames.lastPart(place);
    boolean isHook = ("/" + place).contains("/_markup/") && name.startsWith("render-");
    return isHook && name.endsWith(".html") ? stem(name.substring("render-".length())) : "";
  }

  /** The name that calls it; "" if it is no shortcode. Hugo 0.146 added the underscore. */
  public String shortcode() {
    String path = ("/" + place).replace("/_shortcodes/", "/shortcodes/");
    int folder = path.indexOf("/shortcodes/");
    return folder < 0 ? "" : stem(path.substring(folder + "/shortcodes/".length()));
  }

  /** "" if it cannot be read. */
  public String text() {
    return text.get(this::read);
  }

  /** Whether its text holds these words, in any letter case. */
  public boolean mentions(String lowerCase) {
    return mentioned.computeIfAbsent(lowerCase, words -> Strings.lower(text()).contains(words));
  }

  private String read() {
    try {
      return new String(reader.readBytes(file, Location.startOf(file)), StandardCharsets.UTF_8);
    } catch (ProblemException unreadable) {
      return "";
    }
  }

  /** Without language, output format and extension. */
  private static String stem(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }
}

package dev.oxhugo.migrate.trial;

import dev.oxhugo.text.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a page, read just far enough to compare it. */
public final class PageText {
  private static final Pattern FIELD = Pattern.compile("(\\w+)(?: =|:) ?(.*)");

  private final String text;
  private final List<String> lines;
  private final Map<String, String> fields = new LinkedHashMap<>();
  private final int bodyStart;

  public PageText(String written) {
    text = written.substring(written.startsWith("\uFEFF") ? 1 : 0).replace("\r\n", "\n");
    lines = text.lines().toList();
    boolean fenced = text.startsWith("+++\n") || isYaml();
    bodyStart = fenced ? lines.subList(1, lines.size()).indexOf(lines.get(0)) + 2 : 0;
    for (String line : lines.subList(0, bodyStart)) {
      Matcher field = FIELD.matcher(line);
      if (field.matches()) {
        fields.putIfAbsent(field.group(1), field.group(2));
      }
    }
  }

  /** With line feeds. */
  public String text() {
    return text;
  }

  public List<String> lines() {
    return lines;
  }

  public List<String> body() {
    return lines.subList(bodyStart, lines.size());
  }

  public boolean isYaml() {
    return text.startsWith("---\n");
  }

  public Set<String> keys() {
    return fields.keySet();
  }

  /** The value of a top-level key of the front matter as it is written, or "". */
  public String field(String key) {
    return fields.getOrDefault(key, "");
  }

  /** The same without its quotes. */
  public String value(String key) {
    return Strings.unquote(field(key)).replace("\\\"", "\"");
  }
}

package dev.oxhugo.hugo;

import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.YamlConfig;
import dev.oxhugo.settings.layer.ConfigFileLayer;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.List;

/** Reads the front matter of a page in any of Hugo's four formats. */
public final class FrontMatterReader {
  private FrontMatterReader() {}

  /** Empty if there is none, or if it is faulty, which is for Hugo to report. */
  public static ConfigValue read(String page) {
    String text = tidy(page);
    String block = block(text);
    FileSource source = new FileSource(Path.of(""), block);
    ConfigValue parsed;
    if (text.startsWith("+++")) {
      parsed =
          ConfigFileLayer.parse(new FileSource(Path.of(""), quoteDates(block)), new Problems());
    } else if (text.startsWith("#+")) {
      parsed = keywords(block);
    } else {
      parsed = YamlConfig.read(source, text.startsWith("{"), new Problems());
    }
    return parsed != null ? parsed : new ConfigValue.Table();
  }

  /** The front matter as it is written, without its fences. */
  static String block(String page) {
    String text = tidy(page);
    if (text.startsWith("+++") || text.startsWith("---")) {
      int end = text.indexOf("\n" + text.substring(0, 3));
      return end < 0 ? "" : text.substring(Strings.lineEnd(text, 0), end + 1);
    }
    if (text.startsWith("{")) {
      int end = text.indexOf("\n}");
      return text.substring(0, end < 0 ? Strings.lineEnd(text, 0) : end + 2);
    }
    int end = 0;
    while (text.startsWith("#+", end)) {
      end = Math.min(text.length(), Strings.lineEnd(text, end) + 1);
    }
    return text.substring(0, end);
  }

  private static String tidy(String page) {
    return page.substring(page.startsWith("\uFEFF") ? 1 : 0).replace("\r\n", "\n").stripLeading();
  }

  /** Most pages have a bare date, which alone would need the slow TOML parser. */
  private static String quoteDates(String toml) {
    List<String> lines = Strings.split(toml, '\n');
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int value = line.indexOf('=') + 1;
      String rest = Strings.trim(line.substring(value));
      if (value > 0 && rest.indexOf('#') < 0 && PageDate.read(rest) != null) {
        lines.set(i, line.substring(0, value) + " '" + rest + "'");
      }
    }
    return String.join("\n", lines);
  }

  private static ConfigValue keywords(String org) {
    ConfigValue.Table table = new ConfigValue.Table();
    for (String line : Strings.split(org, '\n')) {
      int colon = line.indexOf(':');
      if (colon > 2) {
        String value = Strings.trim(line.substring(colon + 1));
        // Of a timestamp, Hugo takes the day.
        boolean stamp = value.length() > 11 && "<[".indexOf(value.charAt(0)) >= 0;
        String day = stamp ? value.substring(1, 11) : "";
        table.put(
            line.substring(2, colon),
            new ConfigValue.Text(PageDate.read(day) != null ? day : value));
      }
    }
    return table;
  }
}

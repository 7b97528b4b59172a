package dev.oxhugo.output.compare;

import dev.oxhugo.hugo.FrontMatterReader;
import dev.oxhugo.hugo.PageDate;
import dev.oxhugo.output.WrittenPage;
import dev.oxhugo.settings.format.ConfigValue;
import dev.oxhugo.settings.format.TomlPrinter;
import dev.oxhugo.text.Strings;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of a page's front matter as a layout would print them, whether TOML or YAML. */
final class FrontMatterReading {
  private static final Pattern KEY = Pattern.compile("(?m)^\\w+ *[=:] *\\S");

  private FrontMatterReading() {}

  /** By dotted keys in lower case. Null if Hugo could not read them. */
  static @Nullable Map<String, String> of(WrittenPage page) {
    Map<String, String> values = new TreeMap<>();
    if (FrontMatterReader.read(page.text()) instanceof ConfigValue.Table table) {
      flatten("", table, values);
    }
    if (values.isEmpty() && KEY.matcher(page.frontMatter()).find()) {
      return null;
    }
    values.putIfAbsent("draft", "false");
    return values;
  }

  private static void flatten(String prefix, ConfigValue.Table table, Map<String, String> values) {
    table
        .entries()
        .forEach(
            (key, entry) -> {
              if (entry.value() instanceof ConfigValue.Table inner) {
                flatten(prefix + Strings.lower(key) + ".", inner, values);
              } else {
                values.put(prefix + Strings.lower(key), printed(entry.value()));
              }
            });
  }

  private static String printed(ConfigValue value) {
    if (value instanceof ConfigValue.Text text) {
      return withOneTimeFormat(text.value());
    } else if (value instanceof ConfigValue.Moment moment) {
      return withOneTimeFormat(moment.written());
    } else if (value instanceof ConfigValue.Sequence list) {
      return list.items().stream()
          .map(FrontMatterReading::printed)
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof ConfigValue.Table table) {
      Map<String, String> values = new TreeMap<>();
      flatten("", table, values);
      return values.toString();
    }
    return TomlPrinter.print(value);
  }

  /** A time in the one of its spellings that shows its offset, or its lack of one. */
  private static String withOneTimeFormat(String text) {
    PageDate date = text.contains(":") ? PageDate.read(text) : null;
    return date == null
        ? text
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date.time())
            + Objects.toString(date.offset(), "");
  }
}

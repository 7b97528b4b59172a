package dev.oxhugo.cite.bib;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLType;
import de.undercouch.citeproc.helper.json.JsonLexer;
import de.undercouch.citeproc.helper.json.JsonParser;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a CSL-JSON file. */
final class CslJsonReader {
  private CslJsonReader() {}

  /** Tells how far the parser has come, which its errors do not. */
  private static final class CountingReader extends StringReader {
    int offset;

    CountingReader(String text) {
      super(text);
    }

    @Override
    public int read() throws IOException {
      offset++;
      return super.read();
    }
  }

  static Map<String, Work> read(FileSource source, Problems problems) {
    Map<String, Work> works = new LinkedHashMap<>();
    CountingReader reader = new CountingReader(source.text());
    List<?> items;
    try {
      items = new JsonParser(new JsonLexer(reader)).parseArray();
    } catch (IOException | RuntimeException | StackOverflowError broken) {
      problems.warning(
          ProblemKind.BAD_BIBLIOGRAPHY,
          source.locate(reader.offset - 1),
          "this is not valid JSON, or not an array of CSL items; the file is left out until it is mended");
      return works;
    }
    for (Object item : items) {
      Object id = item instanceof Map<?, ?> fields ? fields.get("id") : null;
      try {
        Objects.requireNonNull(id);
        Work work = work((Map<?, ?>) item);
        works.put(work.key(), work);
      } catch (RuntimeException misshapen) {
        problems.warning(
            ProblemKind.BAD_BIBLIOGRAPHY,
            source.locate(id == null ? 0 : source.text().indexOf("\"" + id + "\"")),
            (id == null ? "an item has no id" : "a field of `" + id + "` is not as CSL-JSON has it")
                + "; the item is left out until it is mended");
      }
    }
    return works;
  }

  private static Work work(Map<?, ?> item) {
    Map<String, Object> fields = new HashMap<>();
    item.forEach((name, value) -> fields.put(name.toString(), tidied(value)));
    // The library refuses a type that it does not know.
    String type = "article";
    for (CSLType known : CSLType.values()) {
      type = known.toString().equals(fields.get("type")) ? known.toString() : type;
    }
    fields.put("type", type);
    return new JsonWork(CSLItemData.fromJson(fields));
  }

  /** Scripts and spreadsheets leave blanks around a text, and write volume 3 as 3.0. */
  private static @Nullable Object tidied(@Nullable Object value) {
    if (value instanceof String text) {
      return Strings.trim(text);
    }
    return value instanceof Double number && number == number.longValue()
        ? (Object) number.longValue()
        : value;
  }
}

package dev.oxhugo.page.frontmatter;

import dev.oxhugo.site.date.WrittenDate;
import dev.oxhugo.text.Quoting;
import dev.oxhugo.text.Strings;
import java.util.List;

/** Writes front matter as TOML, in ox-hugo's layout. */
final class TomlWriter {
  private static final String INDENT = "  ";

  private final StringBuilder out = new StringBuilder(256);

  private TomlWriter() {}

  static String write(List<Value.Field> fields, String extra) {
    TomlWriter writer = new TomlWriter();
    writer.out.append("+++\n");
    writer.scalars(fields, "");
    // After a table, the extra text's first keys would belong to that table.
    int firstTable = extraTablesStart(extra);
    writer.out.append(extra, 0, firstTable);
    writer.tables(fields, "", "");
    return writer.out.append(extra, firstTable, extra.length()).append("+++\n").toString();
  }

  private static int extraTablesStart(String extra) {
    for (int line = 0; line < extra.length(); line = Strings.lineEnd(extra, line) + 1) {
      String text = Strings.trim(extra.substring(line, Strings.lineEnd(extra, line)));
      if (!text.isEmpty() && !text.startsWith("#")) {
        return text.startsWith("[") ? 0 : extra.length();
      }
    }
    return 0;
  }

  private void scalars(List<Value.Field> fields, String indent) {
    for (Value.Field field : fields) {
      if (!field.value().isNested() && !(field.value() instanceof Value.Unset)) {
        out.append(indent)
            .append(indent.isEmpty() ? topKey(field.key()) : Quoting.key(field.key()))
            .append(" = ");
        inline(field.value());
        out.append('\n');
      }
    }
  }

  private void tables(List<Value.Field> fields, String path, String indent) {
    for (Value.Field field : fields) {
      if (field.value() instanceof Value.Table table) {
        table(
            "[",
            path + (path.isEmpty() ? topKey(field.key()) : Quoting.key(field.key())),
            "]",
            table,
            indent);
      } else if (field.value().isNested()) {
        for (Value each : ((Value.Items) field.value()).values()) {
          table("[[", path + Quoting.key(field.key()), "]]", (Value.Table) each, indent);
        }
      }
    }
  }

  private void table(
      String opening, String name, String closing, Value.Table table, String indent) {
    out.append(indent).append(opening).append(name).append(closing).append('\n');
    scalars(table.fields(), indent + INDENT);
    tables(table.fields(), name + ".", indent + INDENT);
  }

  /** A dotted key stays as written: it is how users reach into a table. */
  private static String topKey(String key) {
    if (key.indexOf('.') > 0
        && !key.endsWith(".")
        && !key.contains("..")
        && !Quoting.key(key.replace('.', '-')).startsWith("\"")) {
      return key;
    }
    return Quoting.key(key);
  }

  private void inline(Value value) {
    if (value instanceof Value.Prose prose) {
      string(prose.text(), false);
    } else if (value instanceof Value.Guessed guessed) {
      string(
          guessed.text(),
          Scalars.readsBack(guessed.text())
              || Scalars.isInteger(guessed.text())
              || WrittenDate.isStandard(guessed.text().replace(' ', 'T')));
    } else if (value instanceof Value.Bare bare) {
      out.append(bare.text());
    } else if (value instanceof Value.Unset) {
      out.append("false");
    } else if (value instanceof Value.Items items) {
      out.append('[');
      for (int i = 0; i < items.values().size(); i++) {
        out.append(i > 0 ? ", " : "");
        inline(items.values().get(i));
      }
      out.append(']');
    } else if (value instanceof Value.Table table) {
      out.append('{');
      for (int i = 0; i < table.fields().size(); i++) {
        out.append(i > 0 ? ", " : "")
            .append(Quoting.key(table.fields().get(i).key()))
            .append(" = ");
        inline(table.fields().get(i).value());
      }
      out.append('}');
    }
  }

  private void string(String text, boolean bare) {
    if (bare) {
      out.append(text);
    } else if (text.indexOf('\n') >= 0 && !text.contains("\"\"\"")) {
      multiline(text);
    } else {
      out.append(Quoting.quoted(text));
    }
  }

  private void multiline(String text) {
    out.append("\"\"\"\n").append(INDENT);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      out.append(c == '\\' ? "\\" : "");
      Quoting.appendSafely(c, out);
      out.append(c == '\n' && at + 1 < text.length() && text.charAt(at + 1) != '\n' ? INDENT : "");
    }
    out.append('\n').append(INDENT).append("\"\"\"");
  }
}

package dev.oxhugo.page.frontmatter;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes front matter as YAML, in ox-hugo's layout. */
final class YamlWriter {
  private static final String INDENT = "  ";
  private static final Set<String> LAST = Set.of("menu", "resources");

  private final StringBuilder out = new StringBuilder(256);

  private YamlWriter() {}

  static String write(List<Value.Field> fields, String extra) {
    YamlWriter writer = new YamlWriter();
    writer.out.append("---\n");
    for (int rank = 0; rank < 3; rank++) {
      for (Value.Field field : fields) {
        if (rank == rankOf(field) && !isEmpty(field.value())) {
          writer.field(field, "", "");
        }
      }
    }
    return writer.out.append(extra).append("---\n").toString();
  }

  /** Scalars come first, then tables, and last the menu and the resources. */
  private static int rankOf(Value.Field field) {
    if (!field.value().isNested()) {
      return 0;
    }
    return LAST.contains(field.key()) ? 2 : 1;
  }

  private static boolean isEmpty(Value value) {
    return (value instanceof Value.Prose prose && prose.text().isEmpty())
        || (value instanceof Value.Guessed guessed && guessed.text().isEmpty());
  }

  /** The line starts with {@code lead}, which is the indentation or an item's hyphen. */
  private void field(Value.Field field, String lead, String indent) {
    out.append(lead).append(key(field.key())).append(':');
    if (field.value() instanceof Value.Table table) {
      out.append('\n');
      for (Value.Field inner : table.fields()) {
        field(inner, indent + INDENT, indent + INDENT);
      }
    } else if (field.value().isNested()) {
      out.append('\n');
      for (Value each : ((Value.Items) field.value()).values()) {
        List<Value.Field> fields = ((Value.Table) each).fields();
        for (int i = 0; i < fields.size(); i++) {
          field(fields.get(i), indent + (i == 0 ? "- " : INDENT), indent + INDENT);
        }
      }
    } else {
      out.append(' ').append(inline(field.value(), indent.isEmpty())).append('\n');
    }
  }

  private static String key(String key) {
    boolean plain = !key.isEmpty() && (Chars.isAlnum(key.charAt(0)) || key.charAt(0) == '_');
    for (int at = 0; at < key.length(); at++) {
      plain &= Chars.isAlnum(key.charAt(at)) || "_-.:/+".indexOf(key.charAt(at)) >= 0;
    }
    return plain ? key : Quoting.quoted(key);
  }

  private static String inline(Value value, boolean mayFold) {
    if (value instanceof Value.Prose prose) {
      return string(prose.text(), mayFold);
    }
    if (value instanceof Value.Guessed guessed) {
      return !guessed.symbol()
              && (Scalars.readsBack(guessed.text()) || Scalars.isNumber(guessed.text()))
          ? guessed.text()
          : string(guessed.text(), mayFold);
    }
    List<String> parts = new ArrayList<>();
    if (value instanceof Value.Items items) {
      for (Value each : items.values()) {
        parts.add(inline(each, false));
      }
      return "[" + String.join(", ", parts) + "]";
    }
    if (value instanceof Value.Table table) {
      for (Value.Field field : table.fields()) {
        parts.add(key(field.key()) + ": " + inline(field.value(), false));
      }
      return "{" + String.join(", ", parts) + "}";
    }
    return value instanceof Value.Bare bare ? bare.text() : "false";
  }

  private static String string(String text, boolean mayFold) {
    boolean folded = mayFold && text.indexOf('\n') > 0 && !Chars.isBlank(text.charAt(0));
    for (int at = 0; folded && at < text.length(); at++) {
      folded = !Quoting.isControl(text.charAt(at));
    }
    if (folded) {
      return ">\n" + Indentation.prefixLines(text, INDENT).replace("\n" + INDENT + "\n", "\n\n\n");
    }
    return Quoting.quoted(text);
  }
}

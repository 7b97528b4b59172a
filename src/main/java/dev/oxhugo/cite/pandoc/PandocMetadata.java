package dev.oxhugo.cite.pandoc;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The fields of the front matter that steer Pandoc, as a file for it. */
final class PandocMetadata {
  private static final List<String> FLAGS =
      List.of("link-bibliography", "notes-after-punctuation", "suppress-bibliography");
  private static final List<String> TEXTS = List.of("lang", "reference-section-title");

  private PandocMetadata() {}

  /** With {@code yaml}, Pandoc heeds more fields: ox-hugo shows it all of a YAML front matter. */
  static String json(Function<String, List<String>> fields, boolean yaml) {
    List<String> members = new ArrayList<>();
    members.add("\"link-citations\": " + isTrue(fields.apply("link-citations")));
    if (!fields.apply("nocite").isEmpty()) {
      members.add("\"nocite\": " + quote(String.join(", ", fields.apply("nocite"))));
    }
    for (String name : FLAGS) {
      if (yaml && !fields.apply(name).isEmpty()) {
        members.add(quote(name) + ": " + isTrue(fields.apply(name)));
      }
    }
    for (String name : TEXTS) {
      if (yaml && !fields.apply(name).isEmpty()) {
        members.add(quote(name) + ": " + quote(fields.apply(name).get(0)));
      }
    }
    return "{" + String.join(", ", members) + "}\n";
  }

  private static boolean isTrue(List<String> value) {
    return !value.isEmpty() && List.of("t", "true", "yes").contains(Strings.lower(value.get(0)));
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      out.append(c == '"' || c == '\\' ? "\\" : "").append(c < ' ' ? ' ' : c);
    }
    return out.append('"').toString();
  }
}

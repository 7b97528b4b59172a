package dev.oxhugo.page.markdown.context;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of an {@code #+attr_html:} or similar line, in order. A value of "nil" removes its key.
 */
public final class Attributes {
  public static final Attributes NONE = new Attributes(List.of());

  private record Pair(String key, @Nullable String value) {}

  private final List<Pair> pairs;

  private Attributes(List<Pair> pairs) {
    this.pairs = pairs;
  }

  public static Attributes html(@Nullable Element element) {
    return element == null ? NONE : of(element, "html");
  }

  public static Attributes of(Element element, String backend) {
    if (element.affiliated().attributes().isEmpty()) {
      return NONE;
    }
    String text = element.affiliated().attributesFor(backend);
    List<Pair> pairs = new ArrayList<>();
    String key = null;
    int value = 0;
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
      int end = colon + 1;
      while (end < text.length()
          && (Chars.isAsciiAlnum(text.charAt(end))
              || text.charAt(end) == '-'
              || text.charAt(end) == '_')) {
        end++;
      }
      if (end > colon + 1
          && (colon == 0 || Chars.isBlank(text.charAt(colon - 1)))
          && (end == text.length() || Chars.isBlank(text.charAt(end)))) {
        if (key != null) {
          pairs.add(pair(key, text.substring(value, colon)));
        }
        key = text.substring(colon + 1, end);
        value = end;
      }
    }
    if (key != null) {
      pairs.add(pair(key, text.substring(value)));
    }
    return new Attributes(pairs);
  }

  public int size() {
    return pairs.size();
  }

  public boolean has(String key) {
    return indexOf(key) >= 0;
  }

  public @Nullable String get(String key) {
    int index = indexOf(key);
    return index < 0 ? null : pairs.get(index).value;
  }

  /** With a value changed in its place, or added at the end. */
  public Attributes with(String key, @Nullable String value) {
    List<Pair> changed = new ArrayList<>(pairs);
    int index = indexOf(key);
    if (index < 0) {
      changed.add(new Pair(key, value));
    } else {
      changed.set(index, new Pair(key, value));
    }
    return new Attributes(changed);
  }

  public Attributes withAll(Attributes others) {
    Attributes merged = this;
    for (Pair pair : others.pairs) {
      merged = merged.with(pair.key, pair.value);
    }
    return merged;
  }

  public Attributes without(List<String> keys) {
    List<Pair> kept = new ArrayList<>();
    for (Pair pair : pairs) {
      if (!keys.contains(pair.key)) {
        kept.add(pair);
      }
    }
    return new Attributes(kept);
  }

  public Attributes only(List<String> keys) {
    List<Pair> kept = new ArrayList<>();
    for (String key : keys) {
      kept.add(new Pair(key, get(key)));
    }
    return new Attributes(kept);
  }

  /** The value without the quotes around it. */
  public @Nullable String text(String key) {
    String value = get(key);
    return value == null ? null : unquoted(value);
  }

  /** For a tag. With {@code FLAG}, {@code :open t} is just {@code open}, and the rest is text. */
  public List<Attribute> list(Attribute.Form form) {
    List<Attribute> list = new ArrayList<>();
    for (Pair pair : pairs) {
      // With any other key, Goldmark would not see a tag.
      if (pair.value != null && Chars.isAsciiLetter(pair.key.charAt(0))) {
        boolean text = form == Attribute.Form.FLAG && !pair.value.equals("t");
        list.add(new Attribute(pair.key, unquoted(pair.value), text ? Attribute.Form.TEXT : form));
      }
    }
    return list;
  }

  /** For a shortcode. */
  public List<Piece.Argument> arguments() {
    List<Piece.Argument> arguments = new ArrayList<>();
    for (Attribute attribute : list(Attribute.Form.TEXT)) {
      arguments.add(new Piece.Argument.Plain(attribute.key(), attribute.value()));
    }
    return arguments;
  }

  public String toCss() {
    List<String> parts = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.value != null) {
        // Within a style sheet, only its closing tag or a shortcode could do harm.
        String value = pair.value.replace("<", "\\3c ").replace("{{", "{ {");
        parts.add(pair.key + ": " + value + "; ");
      }
    }
    return String.join(" ", parts);
  }

  /** In {@code :width "300"}, the quotes are not part of the value. */
  private static String unquoted(String value) {
    String inner = Strings.unquote(value);
    return inner.indexOf('"') < 0 ? inner : value;
  }

  private int indexOf(String key) {
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.get(i).key.equals(key)) {
        return i;
      }
    }
    return -1;
  }

  private static Pair pair(String key, String written) {
    String value = Strings.trim(written);
    if (value.isEmpty() || value.equals("nil")) {
      return new Pair(key, null);
    }
    return new Pair(
        key,
        value.length() > 1 && value.replace("\"", "").isEmpty() ? Strings.unquote(value) : value);
  }
}

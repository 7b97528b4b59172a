package dev.oxhugo.org.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keywords just above an element that describe it.
 *
 * @param end the offset at which the element itself starts, or -1 without keywords
 * @param results the value of {@code #+results:}, which is empty for an unnamed result
 */
public record Affiliated(
    int end,
    @Nullable String name,
    @Nullable String results,
    List<Caption> captions,
    List<String> headers,
    List<Attribute> attributes) {
  public static final Affiliated NONE =
      new Affiliated(-1, null, null, List.of(), List.of(), List.of());

  /** One {@code #+caption[brief]: full} line. */
  public record Caption(List<Inline> full, List<Inline> brief) {}

  /** One {@code #+attr_backend:} line; the backend is in lower case. */
  public record Attribute(String backend, String value) {}

  /** Results without a name of their own answer to the name of their block. */
  public @Nullable String nameOrResults() {
    return name != null ? name : results;
  }

  public boolean hasCaption() {
    return !captions.isEmpty();
  }

  /** All caption lines, joined by spaces. */
  public List<Inline> caption() {
    List<Inline> joined = new ArrayList<>();
    for (Caption caption : captions) {
      if (!joined.isEmpty() && !caption.full().isEmpty()) {
        joined.add(new Text(caption.full().get(0).span(), " "));
      }
      joined.addAll(caption.full());
    }
    return joined;
  }

  /** All attribute lines for a backend, joined by spaces. Org 9.6 puts the last line first. */
  public String attributesFor(String backend) {
    List<String> values = new ArrayList<>();
    for (Attribute attribute : attributes) {
      if (attribute.backend().equals(backend)) {
        values.add(0, attribute.value());
      }
    }
    return String.join(" ", values);
  }

  public Affiliated withCaptions(List<Caption> replaced) {
    return new Affiliated(end, name, results, replaced, headers, attributes);
  }
}

package dev.oxhugo.cite;

import dev.oxhugo.org.tree.Emphasis;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineContainer;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the objects that stand for a citation or an entry. */
final class PhraseBuilder {
  private final Span span;
  private final List<Inline> objects = new ArrayList<>();

  PhraseBuilder(Span span) {
    this.span = span;
  }

  PhraseBuilder text(@Nullable String text) {
    if (text != null && !text.isEmpty()) {
      objects.add(new Text(span, text));
    }
    return this;
  }

  PhraseBuilder italic(@Nullable String text) {
    if (text != null) {
      objects.add(new Emphasis(span, 0, Kind.ITALIC, List.of(new Text(span, text))));
    }
    return this;
  }

  PhraseBuilder add(List<Inline> more) {
    objects.addAll(more);
    return this;
  }

  /** Adds objects, if there are any, after exactly one space. */
  PhraseBuilder word(List<Inline> more) {
    List<Inline> words = new PhraseBuilder(span).add(more).trimmed();
    if (!words.isEmpty()) {
      TrailingBlanks.endWith(objects, 1);
    }
    return add(words);
  }

  List<Inline> untrimmed() {
    return objects;
  }

  /** The objects, without white space at either end. */
  List<Inline> trimmed() {
    while (!objects.isEmpty() && objects.get(0) instanceof Text first) {
      String rest = first.value().substring(Strings.skipWhitespace(first.value(), 0));
      if (!rest.isEmpty()) {
        objects.set(0, new Text(first.span(), rest));
        break;
      }
      objects.remove(0);
    }
    TrailingBlanks.endWith(objects, 0);
    return objects;
  }

  /** Objects without their markup. */
  static String plain(List<? extends Node> objects) {
    StringBuilder out = new StringBuilder();
    for (Node node : objects) {
      if (node instanceof Text text) {
        out.append(text.value());
      } else if (node instanceof InlineContainer container) {
        out.append(plain(container.children())).append(" ".repeat(container.postBlank()));
      } else {
        out.append(node.span().text());
      }
    }
    return out.toString();
  }
}

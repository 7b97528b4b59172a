package dev.oxhugo.page.markdown.context;

import dev.oxhugo.expand.Content;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers footnotes in the order of their first marks. */
public final class FootnoteNumbers {
  private final Content content;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final IdentityHashMap<Span, Integer> anonymous = new IdentityHashMap<>();
  private final List<Node> definitions = new ArrayList<>();

  private int marks;

  FootnoteNumbers(Content content) {
    this.content = content;
  }

  /** In the order of their numbers. The list grows while further marks are rendered. */
  public List<Node> definitions() {
    return definitions;
  }

  /** How many marks have been rendered. */
  public int marks() {
    return marks;
  }

  /** The footnotes within a footnote come straight after it. */
  public int number(FootnoteReference mark) {
    marks++;
    Deque<FootnoteReference> pending = new ArrayDeque<>();
    pending.push(mark);
    while (!pending.isEmpty()) {
      FootnoteReference next = pending.pop();
      if (known(next) == null) {
        Node definition =
            next.inline() ? next : content.footnotes().getOrDefault(next.label(), next);
        definitions.add(definition);
        if (next.label() != null) {
          byLabel.put(next.label(), definitions.size());
        } else {
          anonymous.put(next.span(), definitions.size());
        }
        List<FootnoteReference> inner =
            Nodes.collect(definition.children(), FootnoteReference.class);
        for (int i = inner.size() - 1; i >= 0; i--) {
          pending.push(inner.get(i));
        }
      }
    }
    return Objects.requireNonNull(known(mark));
  }

  private @Nullable Integer known(FootnoteReference mark) {
    return mark.label() != null ? byLabel.get(mark.label()) : anonymous.get(mark.span());
  }
}

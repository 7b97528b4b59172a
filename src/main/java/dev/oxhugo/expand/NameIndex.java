package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import dev.oxhugo.util.Once;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Nodes by the ids, titles and names that links use for them. */
public final class NameIndex {
  private final List<? extends Node> nodes;
  private final Once<Map<String, Headline>> ids = new Once<>();
  private final Once<Names> names = new Once<>();
  private final Once<Map<String, Node>> ignoringCase = new Once<>();

  private record Names(
      Map<String, List<Node>> ofHeadlines,
      Map<String, List<Node>> ofTargets,
      Map<String, List<Node>> ofElements) {}

  /** Takes the nodes in document order. Each table is built when it is first needed. */
  public NameIndex(List<? extends Node> nodes) {
    this.nodes = nodes;
  }

  public List<? extends Node> nodes() {
    return nodes;
  }

  /** The first headline with this ID or CUSTOM_ID. */
  public @Nullable Headline withId(String id) {
    return ids.get(this::indexIds).get(id);
  }

  /**
   * What an internal link means on export: a target, else a name, else a title; the last of each.
   */
  public @Nullable Node fuzzy(String search) {
    List<Node> found = matches(search);
    return found == null ? null : found.get(found.size() - 1);
  }

  /** What following a link finds in Emacs: the first match, in any letter case if need be. */
  public @Nullable Node first(String search) {
    List<Node> found = matches(search);
    if (found != null) {
      return found.get(0);
    }
    return ignoringCase
        .get(this::indexIgnoringCase)
        .get(Strings.lower(Strings.collapse(search.substring(search.startsWith("*") ? 1 : 0))));
  }

  /** The elements with a name, or with the results of that name. */
  public List<Node> named(String name) {
    return names.get(this::indexNames).ofElements().getOrDefault(name, List.of());
  }

  private @Nullable List<Node> matches(String search) {
    Names known = names.get(this::indexNames);
    if (search.startsWith("*")) {
      return known.ofHeadlines().get(Strings.collapse(search.substring(1)));
    }
    String key = Strings.collapse(search);
    return known
        .ofTargets()
        .getOrDefault(key, known.ofElements().getOrDefault(key, known.ofHeadlines().get(key)));
  }

  private Map<String, Headline> indexIds() {
    Map<String, Headline> index = new HashMap<>();
    for (Node node : nodes) {
      if (node instanceof Headline headline) {
        addId(index, headline.heading().property("ID"), headline);
        addId(index, headline.heading().property("CUSTOM_ID"), headline);
      }
    }
    return index;
  }

  private static void addId(Map<String, Headline> index, @Nullable String id, Headline headline) {
    if (id != null) {
      index.putIfAbsent(id, headline);
    }
  }

  private Names indexNames() {
    Names index = new Names(new HashMap<>(), new HashMap<>(), new HashMap<>());
    for (Node node : nodes) {
      String name = nameOf(node);
      if (!name.isEmpty()) {
        Map<String, List<Node>> ofKind =
            switch (node.kind()) {
              case HEADLINE -> index.ofHeadlines();
              case TARGET -> index.ofTargets();
              default -> index.ofElements();
            };
        Groups.of(ofKind, name).add(node);
      }
    }
    return index;
  }

  private Map<String, Node> indexIgnoringCase() {
    Map<String, Node> index = new HashMap<>();
    for (Node node : nodes) {
      index.putIfAbsent(Strings.lower(nameOf(node)), node);
    }
    index.remove("");
    return index;
  }

  /** Empty if it has none. */
  private static String nameOf(Node node) {
    String name = null;
    if (node instanceof Headline headline) {
      name = withoutCookies(headline.heading().rawTitle());
    } else if (node instanceof Target target) {
      name = target.value();
    } else if (node instanceof Element element) {
      name = element.affiliated().nameOrResults();
    }
    return name == null ? "" : Strings.collapse(name);
  }

  /** A title without its statistics cookies, which links leave out. */
  public static String withoutCookies(String title) {
    StringBuilder out = null;
    int copied = 0;
    for (int open = title.indexOf('['); open >= 0; open = title.indexOf('[', open + 1)) {
      int mark = Strings.skipDigits(title, open + 1);
      int close = -1;
      if (title.startsWith("/", mark)) {
        close = Strings.skipDigits(title, mark + 1);
      } else if (title.startsWith("%", mark)) {
        close = mark + 1;
      }
      if (title.startsWith("]", close)) {
        out = out == null ? new StringBuilder() : out;
        out.append(title, copied, open).append(' ');
        copied = close + 1;
      }
    }
    return out == null ? title : out.append(title, copied, title.length()).toString();
  }
}

package dev.oxhugo.expand;

import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Nodes by the ids, titles and names that links use for them. */
public final class NameIndex {
  private final List<? extends Node> nodes;
  private final Map<String, Headline> ids = new HashMap<>();
  private final Map<String, List<Node>> titles = new HashMap<>();
  private final Map<String, List<Node>> targets = new HashMap<>();
  private final Map<String, List<Node>> names = new HashMap<>();
  private final Map<String, Node> ignoringCase = new HashMap<>();

  /** Takes the nodes in document order. */
  public NameIndex(List<? extends Node> nodes) {
    this.nodes = nodes;
    for (Node node : nodes) {
      if (node instanceof Headline headline) {
        addId(headline.heading().property("ID"), headline);
        addId(headline.heading().property("CUSTOM_ID"), headline);
        add(titles, withoutCookies(headline.heading().rawTitle()), node);
      } else if (node instanceof Target target) {
        add(targets, target.value(), node);
      } else if (node instanceof Element element) {
        Affiliated affiliated = element.affiliated();
        add(names, affiliated.name() != null ? affiliated.name() : affiliated.results(), node);
      }
    }
  }

  public List<? extends Node> nodes() {
    return nodes;
  }

  /** The first headline with this ID or CUSTOM_ID. */
  public @Nullable Headline withId(String id) {
    return ids.get(id);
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
    return found != null
        ? found.get(0)
        : ignoringCase.get(
            Strings.lower(Strings.collapse(search.substring(search.startsWith("*") ? 1 : 0))));
  }

  /** The elements with a name, or with the results of that name. */
  public List<Node> named(String name) {
    return names.getOrDefault(name, List.of());
  }

  private @Nullable List<Node> matches(String search) {
    if (search.startsWith("*")) {
      return titles.get(Strings.collapse(search.substring(1)));
    }
    String key = Strings.collapse(search);
    return targets.getOrDefault(key, names.getOrDefault(key, titles.get(key)));
  }

  private void addId(@Nullable String id, Headline headline) {
    if (id != null) {
      ids.putIfAbsent(id, headline);
    }
  }

  private void add(Map<String, List<Node>> table, @Nullable String name, Node node) {
    String key = name == null ? "" : Strings.collapse(name);
    if (!key.isEmpty()) {
      table.putIfAbsent(key, new ArrayList<>(1));
      Objects.requireNonNull(table.get(key)).add(node);
      ignoringCase.putIfAbsent(Strings.lower(key), node);
    }
  }

  /** A title without its statistics cookies, which links leave out. */
  public static String withoutCookies(String title) {
    return title.indexOf('[') < 0 ? title : title.replaceAll("\\[[0-9]*+(%|/[0-9]*+)]", " ");
  }
}

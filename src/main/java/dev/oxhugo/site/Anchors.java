package dev.oxhugo.site;

import dev.oxhugo.expand.Content;
import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.NameIndex;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.layer.Assignment;
import dev.oxhugo.site.anchor.Slugs;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The anchors of a post's headings, and of the other things that can be linked to. */
public final class Anchors {
  private final Post post;
  private final Once<Headings> table = new Once<>();
  private final Once<NameIndex> named = new Once<>();

  /** The anchor of each exported heading, and those headings by their place in the file. */
  private record Headings(Map<Headline, String> anchors, Map<Integer, Headline> written) {}

  Anchors(Post post) {
    this.post = post;
  }

  public static String of(Target target) {
    return (target.value().startsWith(".") ? "" : "org-target--") + htmlName(target.value());
  }

  public static String of(RadioTarget target) {
    return "org-radio--" + htmlName(target.value());
  }

  /** The anchor that a name gives to a source block, table or figure, after a prefix. */
  private static String ofName(String prefix, String name) {
    int separator = name.indexOf("__");
    boolean typed =
        separator >= 0
            && List.of("", "code", "fig", "figure", "img", "tab", "table")
                .contains(Strings.lower(name.substring(0, separator)));
    return prefix + name.substring(typed ? separator + 2 : 0).replace('_', '-').replace('/', '-');
  }

  /** The anchor of a heading in this post's expanded content. */
  public String of(Headline headline) {
    Headings known = table.get(this::build);
    String anchor = known.anchors.get(known.written.get(~headline.span().begin()));
    return anchor != null ? anchor : compute(headline, post.file());
  }

  /** Whether a link anywhere in the notebook seems to lead to a heading of this post. */
  public boolean isMentioned(Headline headline) {
    return LinkMentions.name(post, headline.heading());
  }

  /** Whether a link anywhere in the notebook seems to lead to a named element of this one. */
  public boolean isMentioned(Element element) {
    String name = element.affiliated().nameOrResults();
    return name != null && LinkMentions.name(post, name);
  }

  /**
   * The anchor that a target or named element of the file has on this post's page, or "" if it is
   * not there.
   */
  public String ofWritten(String name) {
    try {
      Node shown =
          named
              .get(() -> new NameIndex(Nodes.collect(post.expand().body(), Node.class)))
              .fuzzy(name);
      return shown == null || shown instanceof Headline ? "" : ofNamed(shown);
    } catch (ProblemException reportedByThatPost) {
      return "";
    }
  }

  /** Whether a heading of the file is on this post's page. */
  public boolean isShown(Headline written) {
    try {
      return table.get(this::build).written.containsKey(written.span().begin());
    } catch (ProblemException reportedByThatPost) {
      return true;
    }
  }

  /**
   * Whether a heading needs an anchor of its own, though an earlier one has the same. A link by id
   * means one heading, and one by title means the first with those very words.
   */
  private boolean needsNumber(Headline headline, Set<String> earlierTitles) {
    Heading heading = headline.heading();
    return post.options().settings().get(MarkdownSettings.UNIQUE_ANCHORS)
        || (heading.property("CUSTOM_ID") == null
            && (heading.property("ID") != null || !earlierTitles.contains(heading.rawTitle()))
            && isMentioned(headline));
  }

  /** The anchor of a heading as it stands in the file, before expansion. */
  public String ofWritten(Headline headline) {
    return of(exported(headline));
  }

  public List<Inline> titleOf(Headline written) {
    return post.entry().isAt(written) ? postTitle() : exported(written).heading().title();
  }

  public List<Inline> postTitle() {
    try {
      return post.title();
    } catch (ProblemException reportedByThatPost) {
      return List.of();
    }
  }

  public String compute(Headline headline, OrgFile file) {
    Heading heading = headline.heading();
    Settings settings = post.expand().settings();
    for (MarkdownSettings.AnchorFunction function :
        settings.get(MarkdownSettings.ANCHOR_FUNCTIONS)) {
      String anchor =
          switch (function) {
            case PAGE_OR_BUNDLE_NAME -> pageName(headline, file);
            case CUSTOM_ID -> heading.property("CUSTOM_ID");
            case ID -> heading.property("ID");
            case HEADING_SLUG -> Slugs.of(SlugSource.of(heading.title(), post, settings), true);
            case MD5 -> Slugs.hash(SlugSource.of(heading.title(), post, settings));
          };
      if (Strings.nonBlank(anchor) != null) {
        return Objects.requireNonNull(anchor);
      }
    }
    return "";
  }

  private Headline exported(Headline written) {
    try {
      return table.get(this::build).written.getOrDefault(written.span().begin(), written);
    } catch (ProblemException reportedByThatPost) {
      return written;
    }
  }

  private Headings build() {
    Headings built = new Headings(new IdentityHashMap<>(), new HashMap<>());
    List<Headline> headlines = new ArrayList<>();
    Nodes.walk(
        post.expand().body(), node -> node instanceof Headline headline && headlines.add(headline));
    boolean unique = post.options().settings().get(MarkdownSettings.UNIQUE_ANCHORS);
    Map<String, Integer> used = new HashMap<>();
    for (Headline headline : headlines) {
      // Offsets in the file are keys as they are, offsets in the expanded text as their complement.
      built.written.put(~headline.span().begin(), headline);
      if (Content.writtenAt(headline) >= 0) {
        built.written.put(Content.writtenAt(headline), headline);
      }
      String chosen = headline.heading().property("CUSTOM_ID");
      if (unique && chosen != null && used.putIfAbsent(chosen, 0) == null) {
        built.anchors.put(headline, compute(headline, post.file()));
      }
    }
    Set<String> titles = new HashSet<>();
    for (Headline headline : headlines) {
      if (!built.anchors.containsKey(headline)) {
        String base = compute(headline, post.file());
        String anchor = base;
        while (used.putIfAbsent(anchor, 0) != null && needsNumber(headline, titles)) {
          anchor = base + "-" + used.merge(base, 1, Integer::sum);
        }
        built.anchors.put(headline, anchor);
      }
      titles.add(headline.heading().rawTitle());
    }
    return built;
  }

  private static @Nullable String pageName(Headline headline, OrgFile file) {
    String name = Strings.nonBlank(headline.heading().property("EXPORT_FILE_NAME"));
    if (name == null) {
      return null;
    }
    int written = Content.writtenAt(headline);
    Assignment bundle =
        (written >= 0 ? file.entryAt(written) : file.top().child(headline))
            .inherited("EXPORT_HUGO_BUNDLE");
    return FileNames.base(
        bundle != null && (name.equals("index") || name.equals("_index")) ? bundle.value() : name);
  }

  private static String htmlName(String text) {
    String name = Strings.alphanumeric(text, '-');
    return name.substring(name.startsWith("-") ? 1 : 0);
  }

  /** The anchor of a target, or of an element with a name. */
  public static String ofNamed(Node node) {
    if (node instanceof Target target) {
      return of(target);
    }
    String name =
        node instanceof Element element
            ? Objects.requireNonNullElse(element.affiliated().name(), "")
            : "";
    if (name.isEmpty()
        && node instanceof Element element
        && element.affiliated().results() != null) {
      // Results answer to the name of their block.
      return generated(element.affiliated().results());
    }
    return switch (node.kind()) {
      case SRC_BLOCK -> ofName("code-snippet--", name);
      case EXAMPLE_BLOCK -> ofName("org-example-block--", name);
      case TABLE -> ofName("table--", name);
      case SPECIAL_BLOCK ->
          Objects.requireNonNullElse(
              HeaderArguments.parse(((Element) node).affiliated().attributesFor("html")).get("id"),
              name);
      default ->
          node instanceof Paragraph paragraph && ImageLinks.isFigure(paragraph)
              ? ofName("figure--", name)
              : generated(name);
    };
  }

  /** Org draws these at random; a hash keeps the page the same from run to run. */
  private static String generated(String name) {
    String digits = Integer.toHexString((name.hashCode() * 0x9E3779B1) >>> 4);
    return "org" + "0".repeat(7 - digits.length()) + digits;
  }
}

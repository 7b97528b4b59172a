package dev.oxhugo.page.markdown.context;

import dev.oxhugo.expand.babel.MathJobs;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.tree.CodeBlock;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Item;
import dev.oxhugo.org.tree.Kind;
import dev.oxhugo.org.tree.LatexEnvironment;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.PlainList;
import dev.oxhugo.org.tree.RadioTarget;
import dev.oxhugo.org.tree.Switches;
import dev.oxhugo.org.tree.Table;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.site.link.PostIndex;
import dev.oxhugo.text.Strings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and anchors of a page's sections, figures, tables and code. Each is worked out on
 * demand.
 */
public final class Numbering {
  /** A labelled line of code, with the number that the page shows for it. */
  public record CodeLine(CodeBlock block, int number, String anchorPrefix) {}

  private final PageContext page;
  private final boolean oddLevels;
  private final int topLevel;
  private final IdentityHashMap<Node, Integer> itemNumbers = new IdentityHashMap<>(2);
  private @Nullable IdentityHashMap<Headline, String> sections;
  private @Nullable IdentityHashMap<Node, Integer> ordinals;
  private @Nullable IdentityHashMap<Node, Integer> firstLines;
  private @Nullable Map<String, CodeLine> codeLines;
  private @Nullable Map<String, RadioTarget> radioTargets;

  Numbering(PageContext page) {
    this.page = page;
    this.oddLevels = page.content.options().hasOddLevelsOnly();
    int top = Integer.MAX_VALUE;
    for (Element element : page.content.body()) {
      if (element instanceof Headline headline) {
        top = Math.min(top, headline.heading().depth(oddLevels));
      }
    }
    this.topLevel = top;
  }

  /** A heading's level, counted from the highest of the post. */
  public int level(Headline headline) {
    return Math.max(1, headline.heading().depth(oddLevels) - topLevel + 1);
  }

  /** Such as {@code 2.1}, or null if the heading is not numbered. */
  public @Nullable String sectionNumber(Headline headline) {
    if (!page.settings.get(ExportOptions.WITH_SECTION_NUMBERS).numbers(level(headline))) {
      return null;
    }
    if (sections == null) {
      sections = new IdentityHashMap<>();
      numberSections(page.content.body(), new ArrayList<>(), false, sections);
    }
    return sections.get(headline);
  }

  /** One more than the captioned elements of the same kind before it. */
  public int ordinal(Node node) {
    if (ordinals == null) {
      ordinals = new IdentityHashMap<>();
      Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
      for (Node each : page.resolver.index().nodes()) {
        if (each instanceof LatexEnvironment math
            && page.settings.get(ExportOptions.WITH_LATEX).isImages()
            && MathJobs.isNumbered(math)) {
          ordinals.put(each, counts.merge(each.kind(), 1, Integer::sum));
        } else if (each instanceof Element element && element.affiliated().end() >= 0) {
          int next = counts.getOrDefault(each.kind(), 0) + 1;
          ordinals.put(each, next);
          if (!element.affiliated().caption().isEmpty()) {
            counts.put(each.kind(), next);
          }
        }
      }
    }
    return ordinals.getOrDefault(node, 1);
  }

  /** The number that a link without a description shows; a target takes that of what holds it. */
  public @Nullable String numberOf(Node node) {
    if (!(node instanceof Target)) {
      return Integer.toString(ordinal(node));
    }
    PostIndex index = page.resolver.index();
    for (Node holder = index.parentOf(node); holder != null; holder = index.parentOf(holder)) {
      if (holder instanceof Headline headline) {
        return sectionNumber(headline);
      }
      if (holder instanceof Item) {
        return itemNumber(holder, index);
      }
      if (holder instanceof Table) {
        return Integer.toString(ordinal(holder));
      }
    }
    return null;
  }

  /** The number of the first line of a block that has {@code -n} or {@code +n}. */
  public int firstLine(CodeBlock block) {
    if (block.switches().numbering() != Switches.Numbering.CONTINUED) {
      return block.switches().firstLine();
    }
    if (firstLines == null) {
      firstLines = new IdentityHashMap<>();
      int last = 0;
      for (Node node : page.resolver.index().nodes()) {
        if (node instanceof CodeBlock code
            && code.switches().numbering() != Switches.Numbering.NONE) {
          int first =
              code.switches().firstLine()
                  + (code.switches().numbering() == Switches.Numbering.CONTINUED ? last : 0);
          firstLines.put(code, first);
          last = first + Strings.split(code.value(), '\n').size() - 2;
        }
      }
    }
    return firstLines.getOrDefault(block, 1);
  }

  public @Nullable CodeLine codeLine(String label) {
    if (codeLines == null) {
      codeLines = new HashMap<>();
      for (Node node : page.resolver.index().nodes()) {
        if (node instanceof CodeBlock block) {
          CodeListing listing = CodeListing.of(block, page.settings);
          String prefix = listing.labels().isEmpty() ? "" : listing.anchorPrefix();
          for (CodeListing.Label each : listing.labels()) {
            codeLines.putIfAbsent(
                each.name(), new CodeLine(block, firstLine(block) + each.line() - 1, prefix));
          }
        }
      }
    }
    return codeLines.get(label);
  }

  public @Nullable RadioTarget radioTarget(String text) {
    if (radioTargets == null) {
      radioTargets = new HashMap<>();
      for (Node node : page.resolver.index().nodes()) {
        if (node instanceof RadioTarget target) {
          radioTargets.putIfAbsent(Strings.lower(Strings.collapse(target.value())), target);
        }
      }
    }
    return radioTargets.get(Strings.lower(Strings.collapse(text)));
  }

  private String itemNumber(Node innermost, PostIndex index) {
    Deque<String> numbers = new ArrayDeque<>();
    for (Node node = innermost; node != null; node = index.parentOf(node)) {
      if (index.parentOf(node) instanceof PlainList list) {
        if (!itemNumbers.containsKey(node)) {
          int number = 0;
          for (Item item : list.children()) {
            number = item.counter() >= 0 ? item.counter() : number + 1;
            itemNumbers.put(item, number);
          }
        }
        numbers.addFirst(Integer.toString(itemNumbers.getOrDefault(node, 1)));
      }
    }
    return String.join(".", numbers);
  }

  private void numberSections(
      List<? extends Element> elements,
      List<Integer> counts,
      boolean unnumberedAbove,
      IdentityHashMap<Headline, String> numbers) {
    for (Element element : elements) {
      if (element instanceof Headline headline) {
        String property = headline.heading().property("UNNUMBERED");
        boolean unnumbered = property == null ? unnumberedAbove : !property.equals("nil");
        if (!unnumbered) {
          int level = Math.min(level(headline), OrgParser.MAX_DEPTH);
          counts.addAll(Collections.nCopies(Math.max(0, level - counts.size()), 0));
          counts.subList(level, counts.size()).clear();
          counts.set(level - 1, counts.get(level - 1) + 1);
          List<String> parts = new ArrayList<>();
          for (int count : counts) {
            parts.add(Integer.toString(count));
          }
          numbers.put(headline, String.join(".", parts));
        }
        numberSections(headline.headlines(), counts, unnumbered, numbers);
      }
    }
  }
}

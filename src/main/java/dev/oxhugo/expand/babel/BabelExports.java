package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.NearMiss;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.BabelCall;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.InlineBabelCall;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.org.tree.Text;
import dev.oxhugo.org.tree.TreeRewriter;
import dev.oxhugo.report.Problem;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code :exports} to source blocks, calls and the results stored with them. Runs nothing.
 */
public final class BabelExports extends TreeRewriter {
  /** The header arguments that say how code is shown. */
  private static final List<String> PRESENTATION =
      List.of("front_matter_extra", "hl_lines", "linenos", "syntax-style");

  private final Noweb noweb;
  private final Set<String> hiddenResults = new HashSet<>();
  private final Map<String, Element> earlierResults = new HashMap<>();
  private final @Nullable HiddenCode hiddenCode;
  private final List<Slip> slips = new ArrayList<>();
  private Entry entry;

  /** Code that was meant to be hidden and is not, which matters if its entry is exported. */
  public record Slip(Entry entry, Problem problem) {}

  /** Without {@code hidden}, the text has lost all that is hidden already. */
  public BabelExports(Noweb noweb, Entry entry, @Nullable HiddenCode hidden) {
    this.hiddenCode = hidden;
    this.noweb = noweb;
    this.entry = entry;
  }

  public List<Slip> slips() {
    return slips;
  }

  static boolean showsResults(String exports) {
    return exports.equals("results") || exports.equals("both");
  }

  static String exports(InlineSrcBlock source, Entry entry) {
    return BlockArguments.of(source, entry).getOrDefault("exports", "results");
  }

  /** Whether an element is marked as results; empty results are a keyword by itself. */
  static boolean isResults(Element element) {
    return resultsName(element) != null;
  }

  @Override
  public List<Element> elements(List<Element> elements) {
    List<Element> out = new ArrayList<>(elements.size());
    boolean hideNext = false;
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      Element next = i + 1 < elements.size() ? elements.get(i + 1) : null;
      String results = resultsName(element);
      boolean hidden =
          hiddenCode != null
              && results != null
              && (results.isEmpty() ? hideNext : hiddenResults.remove(results));
      hideNext = false;
      Element kept = hidden ? remainder(element) : element;
      if (hidden && hiddenCode != null) {
        hiddenCode.addResults(element, kept, next);
      } else if (results != null && !results.isEmpty()) {
        earlierResults.putIfAbsent(results, element);
      }
      if (kept instanceof SrcBlock || kept instanceof BabelCall) {
        HeaderArguments arguments =
            kept instanceof SrcBlock block
                ? BlockArguments.of(block, entry)
                : callArguments((BabelCall) kept);
        String exports =
            arguments.getOrDefault("exports", kept instanceof SrcBlock ? "code" : "results");
        String name = kept.affiliated().name();
        noteSlip(kept, arguments);
        Element earlier = name == null ? null : earlierResults.remove(name);
        if (!showsResults(exports)) {
          hideNext = name == null;
          if (name != null) {
            hiddenResults.add(name);
          }
          if (earlier != null && hiddenCode != null) {
            hiddenCode.addEarlierResults(earlier, remainder(earlier));
          }
        }
        if (kept instanceof SrcBlock block
            && !exports.equals("none")
            && !exports.equals("results")) {
          kept = shown(block, arguments);
        } else {
          if (hiddenCode != null) {
            hiddenCode.addBlock(kept, next);
          }
          kept = null;
        }
      }
      kept = kept == null ? null : element(kept);
      if (kept != null) {
        out.add(kept);
      }
    }
    return out;
  }

  @Override
  protected @Nullable Element element(Element element) {
    if (!(element instanceof Headline headline)) {
      return super.element(element);
    }
    if (headline.heading().commented() || headline.heading().archived()) {
      return headline;
    }
    Entry outer = entry;
    entry = outer.child(headline);
    Element rewritten = super.element(element);
    entry = outer;
    return rewritten;
  }

  @Override
  protected void object(Inline object, List<Inline> out) {
    if (object instanceof InlineSrcBlock source) {
      String exports = exports(source, entry);
      noteSlip(source, BlockArguments.of(source, entry));
      if (exports.equals("code") || exports.equals("both")) {
        String code =
            source.value().indexOf('\n') < 0 ? source.value() : Strings.collapse(source.value());
        out.add(
            new InlineSrcBlock(
                source.span(), source.postBlank(), source.language(), source.parameters(), code));
      }
    } else if (!(object instanceof InlineBabelCall)) {
      super.object(object, out);
    }
  }

  private void noteSlip(Node code, HeaderArguments arguments) {
    String written = BlockArguments.nearMissOfHiding(arguments);
    if (written != null) {
      slips.add(
          new Slip(entry, NearMiss.error(CodeUse.positionOf(code), written, ":exports none")));
    }
  }

  private HeaderArguments callArguments(BabelCall call) {
    return BlockArguments.of(CallSyntax.parse(call.value()), call.affiliated(), entry);
  }

  private SrcBlock shown(SrcBlock block, HeaderArguments arguments) {
    StringBuilder parameters = new StringBuilder();
    for (String key : PRESENTATION) {
      String value = arguments.get(key);
      if (value != null) {
        parameters.append(" :").append(key).append(' ').append(value);
      }
    }
    return new SrcBlock(
        block.span(),
        block.affiliated(),
        block.language(),
        block.switches(),
        parameters.toString(),
        noweb.exported(block, arguments) + "\n");
  }

  /** Empty for unnamed results, and null for what is no result. */
  static @Nullable String resultsName(Element element) {
    if (element instanceof Keyword keyword && keyword.key().startsWith("RESULTS")) {
      return keyword.value();
    }
    return element.affiliated().results();
  }

  /**
   * Org cannot tell where raw results end, so it keeps them, but for a first line that is just a
   * link.
   */
  private static @Nullable Element remainder(Element results) {
    if (results instanceof Paragraph paragraph) {
      List<Inline> objects = paragraph.children();
      int link = objects.get(0) instanceof Text indent && Strings.isBlank(indent.value()) ? 1 : 0;
      String text = paragraph.span().source().text();
      int lineAbove =
          Strings.skipBlanks(text, Strings.lineStart(text, paragraph.affiliated().end() - 1));
      if (link < objects.size()
          && objects.get(link) instanceof Link first
          && first.format() == Link.Format.BRACKET
          && text.startsWith("\n", first.span().end())
          && Strings.startsWithIgnoreCase(text, lineAbove, "#+result")) {
        List<Inline> rest =
            new ArrayList<>(objects.subList(Math.min(link + 2, objects.size()), objects.size()));
        if (link + 1 < objects.size()
            && objects.get(link + 1) instanceof Text after
            && after.value().length() > 1) {
          rest.add(0, new Text(after.span(), after.value().substring(1)));
        }
        Span below =
            new Span(paragraph.span().source(), first.span().end() + 1, paragraph.span().end());
        return rest.isEmpty() ? null : new Paragraph(below, Affiliated.NONE, rest);
      }
      return paragraph;
    }
    return switch (results.kind()) {
      case DRAWER,
          EXAMPLE_BLOCK,
          EXPORT_BLOCK,
          FIXED_WIDTH,
          GRID_TABLE,
          KEYWORD,
          LATEX_ENVIRONMENT,
          PLAIN_LIST,
          SPECIAL_BLOCK,
          SRC_BLOCK,
          TABLE ->
          null;
      default -> results;
    };
  }
}

package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.ExpansionBudget;
import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.Visibility;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.context.Region;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.org.parse.DocumentScanner;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.FixedWidth;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Indentation;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Expands the noweb references of source blocks. */
public final class Noweb {
  private record Block(SrcBlock block, Entry entry) {}

  private final ExpansionContext expansion;
  private final Region region;
  private final Supplier<Map<String, List<SrcBlock>>> fileReferences;
  private final boolean preserveIndentation;
  private final @Nullable UnaryOperator<String> calls;
  private @Nullable Map<String, List<Block>> brought;

  public Noweb(
      ExpansionContext expansion,
      Region region,
      Settings settings,
      Supplier<Map<String, List<SrcBlock>>> fileReferences) {
    this.expansion = expansion;
    this.region = region;
    this.fileReferences = fileReferences;
    this.preserveIndentation = settings.get(OrgSettings.SRC_PRESERVE_INDENTATION);
    this.calls = null;
  }

  private Noweb(Noweb like, UnaryOperator<String> calls) {
    this.expansion = like.expansion;
    this.region = like.region;
    this.fileReferences = like.fileReferences;
    this.preserveIndentation = like.preserveIndentation;
    this.calls = calls;
  }

  /** One that gets the text for a reference such as {@code name(x=1)} from a function. */
  Noweb withCalls(UnaryOperator<String> results) {
    return new Noweb(this, results);
  }

  /** The blocks of a file by their {@code :noweb-ref}. */
  public static Map<String, List<SrcBlock>> references(OrgFile file) {
    Map<String, List<SrcBlock>> references = new HashMap<>();
    Document document = file.document();
    for (SrcBlock block :
        DocumentScanner.near(document, document.landmarks().hashLines(), SrcBlock.class)) {
      Entry entry = file.entryAt(block.span().begin());
      String name = entry.isCommented() ? null : BlockArguments.of(block, entry).get("noweb-ref");
      if (name != null) {
        references.computeIfAbsent(name, unused -> new ArrayList<>()).add(block);
      }
    }
    return references;
  }

  /** The code as a page shows it, without a final line feed. */
  String exported(SrcBlock block, HeaderArguments arguments) {
    return switch (arguments.getOrDefault("noweb", "no")) {
      case "yes", "strip-tangle" -> replace(block, arguments, false, 0);
      case "strip-export" -> replace(block, arguments, true, 0);
      default -> body(block);
    };
  }

  /** The code as it would be run. */
  String complete(SrcBlock block, HeaderArguments arguments, int depth) {
    String noweb = arguments.getOrDefault("noweb", "no");
    return noweb.equals("no") || noweb.equals("tangle")
        ? body(block)
        : replace(block, arguments, false, depth);
  }

  private String body(SrcBlock block) {
    String value =
        block.value().endsWith("\n")
            ? block.value().substring(0, block.value().length() - 1)
            : block.value();
    return preserveIndentation || block.switches().preserveIndent()
        ? value
        : Indentation.remove(value);
  }

  private String replace(SrcBlock block, HeaderArguments arguments, boolean strip, int depth) {
    if (depth > ExpansionBudget.MOST_DEPTH) {
      throw new ProblemException(
          ProblemKind.NOWEB,
          block.span().locate(),
          "this block's noweb references lead back to it; break the cycle");
    }
    boolean prefixed =
        !List.of("no", "nil").contains(arguments.getOrDefault("noweb-prefix", "yes"));
    List<String> lines = new ArrayList<>();
    for (String line : Strings.split(body(block), '\n')) {
      StringBuilder out = new StringBuilder();
      int at = 0;
      for (int open = opening(line, 0); open >= 0; open = opening(line, at)) {
        int close = closing(line, open + 3);
        if (close < 0) {
          break;
        }
        String before = line.substring(at, open);
        String text = strip ? "" : resolve(line.substring(open + 2, close), block, depth);
        if (prefixed && text.indexOf('\n') >= 0) {
          expansion.budget.spend(
              (long) Strings.split(text, '\n').size() * before.length(), block.span().start());
          text = text.replace("\n", "\n" + before);
        }
        out.append(before).append(text);
        at = close + 2;
      }
      lines.add(out.append(line, at, line.length()).toString());
    }
    return String.join("\n", lines);
  }

  private static int opening(String line, int from) {
    int open = line.indexOf("<<", from);
    while (open >= 0 && open + 2 < line.length() && Chars.isBlank(line.charAt(open + 2))) {
      open = line.indexOf("<<", open + 1);
    }
    return open;
  }

  private static int closing(String line, int from) {
    int close = line.indexOf(">>", from);
    while (close >= 0 && Chars.isBlank(line.charAt(close - 1))) {
      close = line.indexOf(">>", close + 1);
    }
    return close;
  }

  private String resolve(String name, SrcBlock user, int depth) {
    int call = name.endsWith(")") ? name.indexOf('(') : -1;
    String text = call > 0 ? result(name, user) : code(name, user, depth);
    expansion.budget.spend(text.length(), user.span().start());
    return text;
  }

  private String code(String name, SrcBlock user, int depth) {
    List<Block> blocks = blocks(name);
    Headline headline = blocks.isEmpty() ? expansion.file.index().headlines().withId(name) : null;
    if (headline != null && !isWithheld(headline)) {
      return new Span(expansion.file.source(), headline.bodyBegin(), headline.span().end()).text();
    }
    if (blocks.isEmpty()) {
      expansion.problems.warning(
          ProblemKind.NOWEB,
          user.span().locate(),
          "no source block is named `"
              + name
              + "`, so this noweb reference was left out; correct it, or give a block that #+name:");
    }
    StringBuilder out = new StringBuilder();
    String separator = "";
    for (Block found : blocks) {
      HeaderArguments arguments = BlockArguments.of(found.block, found.entry);
      String code = complete(found.block, arguments, depth + 1);
      // In a file of subtree posts, ox-hugo has taken the blank lines off the end of every block.
      int end =
          region.entry().headline() == null
              ? code.length()
              : Strings.lineEnd(code, Strings.trimmedEnd(code));
      out.append(separator).append(code, 0, end);
      separator = arguments.getOrDefault("noweb-sep", "\n").replace("\\n", "\n");
    }
    return out.toString();
  }

  /** A kept result, else one that is stored in the file. */
  private String result(String reference, SrcBlock user) {
    String kept = calls != null ? calls.apply(reference) : expansion.nowebResults.get(reference);
    if (kept != null) {
      return kept;
    }
    String name = CallSyntax.parse(reference).name();
    for (Node node : expansion.file.index().named().named(name)) {
      if (node instanceof FixedWidth result && !isWithheld(node)) {
        return result.value();
      }
    }
    expansion.problems.warning(
        ProblemKind.MISSING_RESULT,
        user.span().locate(),
        "`" + name + "` has no result to put in this block; make one with --run");
    return "";
  }

  private List<Block> blocks(String name) {
    List<Block> found = new ArrayList<>();
    for (Node node : expansion.file.index().named().named(name)) {
      if (found.isEmpty() && node instanceof SrcBlock block) {
        addVisible(block, found);
      }
    }
    if (found.isEmpty()) {
      for (SrcBlock block : fileReferences.get().getOrDefault(name, List.of())) {
        addVisible(block, found);
      }
      found.addAll(brought().getOrDefault(name, List.of()));
    }
    return found;
  }

  private void addVisible(SrcBlock block, List<Block> found) {
    Entry entry = expansion.file.entryAt(block.span().begin());
    if (!entry.isCommented() && !isWithheld(block)) {
      found.add(new Block(block, entry));
    }
  }

  private boolean isWithheld(Node node) {
    Visibility barred =
        expansion.library.barring(
            new NoteLibrary.Place(expansion.file, node), NoteLibrary.Route.SNIPPET);
    if (barred != null) {
      expansion.problems.warning(
          ProblemKind.PRIVATE_INCLUDE,
          node.span().locate(),
          "a noweb reference to this block gets nothing, as " + barred.explain());
    }
    return barred != null;
  }

  /** The blocks that includes brought into the post, by name or reference. */
  private Map<String, List<Block>> brought() {
    if (brought == null) {
      Map<String, List<Block>> blocks = new HashMap<>();
      region.visit(
          (entry, node) -> {
            if (node instanceof SrcBlock block
                && SplicedSource.written(block.span().source(), block.span().end() - 1) == null) {
              String name =
                  block.affiliated().name() != null
                      ? block.affiliated().name()
                      : BlockArguments.of(block, entry).get("noweb-ref");
              if (name != null) {
                blocks
                    .computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(new Block(block, entry));
              }
            }
          });
      brought = blocks;
    }
    return brought;
  }
}

package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.BabelCall;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.InlineBabelCall;
import dev.oxhugo.org.tree.InlineSrcBlock;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.Position;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.RunSettings;
import dev.oxhugo.settings.type.RunCommand;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A block, an inline block or a call, where it stands in a post.
 *
 * @param arguments for a call, without those of the block that it calls
 * @param next what follows it, which may be its stored result
 */
record CodeUse(Node node, Entry entry, HeaderArguments arguments, @Nullable Node next) {
  private static final Set<String> DIAGRAM_LANGUAGES =
      Set.of("d2", "ditaa", "dot", "gnuplot", "latex", "mermaid", "plantuml");

  static boolean isCode(Node node) {
    return switch (node.kind()) {
      case SRC_BLOCK, INLINE_SRC_BLOCK, BABEL_CALL, INLINE_BABEL_CALL -> true;
      default -> false;
    };
  }

  /** Null if the node is no code. */
  static @Nullable CodeUse of(Node node, Entry entry, @Nullable Node next) {
    HeaderArguments arguments =
        switch (node.kind()) {
          case SRC_BLOCK -> BlockArguments.of((SrcBlock) node, entry);
          case INLINE_SRC_BLOCK -> BlockArguments.of((InlineSrcBlock) node, entry);
          case BABEL_CALL ->
              BlockArguments.of(
                  CallSyntax.parse(((BabelCall) node).value()),
                  ((BabelCall) node).affiliated(),
                  entry);
          case INLINE_BABEL_CALL ->
              BlockArguments.of(CallSyntax.of((InlineBabelCall) node), Affiliated.NONE, entry);
          default -> null;
        };
    return arguments == null ? null : new CodeUse(node, entry, arguments, next);
  }

  /** Whether a language's blocks are there to draw their {@code :file}. */
  static boolean draws(String language, Settings settings) {
    RunCommand command = settings.get(RunSettings.COMMANDS).get(language);
    return DIAGRAM_LANGUAGES.contains(language)
        || (command != null && String.join(" ", command.words()).contains("{output}"));
  }

  /** Empty for a call. */
  String language() {
    if (node instanceof SrcBlock block) {
      return block.language();
    }
    return node instanceof InlineSrcBlock source ? source.language() : "";
  }

  @Nullable String name() {
    return node instanceof Element element ? element.affiliated().name() : null;
  }

  /** The value of {@code :exports}, leaving aside what is usual for diagrams. */
  String exports() {
    return arguments.getOrDefault("exports", node instanceof SrcBlock ? "code" : "results");
  }

  boolean showsResults() {
    return exports().equals("results") || exports().equals("both");
  }

  boolean showsCode() {
    return !language().isEmpty() && (exports().equals("code") || exports().equals("both"));
  }

  boolean namesFile() {
    return !arguments.getOrDefault("file", "").isEmpty()
        || (name() != null && arguments.get("file-ext") != null);
  }

  /** Whether it is a diagram with no {@code :exports}, which shows its result if it has one. */
  boolean isPlainDiagram(Settings settings) {
    return node instanceof SrcBlock
        && arguments.get("exports") == null
        && draws(language(), settings);
  }

  /** Hugo sites draw such a block in the browser. */
  boolean isBrowserDiagram() {
    return node instanceof SrcBlock && language().equals("mermaid") && !namesFile();
  }

  Position position() {
    return positionOf(node);
  }

  /** Where code starts, below any keywords. */
  static Position positionOf(Node node) {
    int start = node instanceof Element element ? element.affiliated().end() : -1;
    return start < 0 ? node.span().start() : new Position(node.span().source(), start);
  }
}

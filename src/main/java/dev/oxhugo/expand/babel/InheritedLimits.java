package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Strings;
import java.util.Objects;

/** Lets code take along, into another file, the header arguments that hide it or keep it idle. */
public final class InheritedLimits {
  private InheritedLimits() {}

  /** Writes at a node of a file, if it is code, the limits that it has from above. */
  public static void spellOut(Node node, OrgFile file, Edits edits) {
    if (!CodeUse.isCode(node)) {
      return;
    }
    CodeUse use = Objects.requireNonNull(CodeUse.of(node, file.entryAt(node.span().begin()), null));
    String limits = BlockArguments.allowRunning(use.arguments()) ? "" : " :eval never";
    if (use.arguments().get("exports") != null && !use.exports().equals("both")) {
      limits += " :exports " + use.exports();
    }
    if (limits.isEmpty()) {
      return;
    }
    if (node instanceof Element) {
      int line = use.position().offset();
      String text = file.source().text();
      String margin = text.substring(line, Strings.skipBlanks(text, line));
      edits.replace(line, line, margin + "#+header:" + limits + "\n");
    } else {
      addToBrackets(node.span(), limits.strip(), edits);
    }
  }

  /** Whether a node is code of which its file's export shows nothing. */
  public static boolean hide(Node node, OrgFile file) {
    CodeUse use =
        CodeUse.isCode(node) ? CodeUse.of(node, file.entryAt(node.span().begin()), null) : null;
    return use != null && use.exports().equals("none");
  }

  /** They follow the language of {@code src_sh{}}, and the name of {@code call_f()}. */
  private static void addToBrackets(Span code, String limits, Edits edits) {
    String text = code.source().text();
    int at = code.begin();
    while ("[{(".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (text.charAt(at) == '[') {
      edits.replace(at + 1, at + 1, limits + " ");
    } else {
      edits.replace(at, at, "[" + limits + "]");
    }
  }
}

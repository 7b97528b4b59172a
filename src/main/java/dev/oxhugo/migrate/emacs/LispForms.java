package dev.oxhugo.migrate.emacs;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.lisp.LispReader;
import dev.oxhugo.lisp.LispSyntaxException;
import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.SrcBlock;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Every form that a configuration would evaluate, nested ones too, in the order of its text. */
final class LispForms {
  private static final Set<String> LISP = Set.of("emacs-lisp", "elisp");
  private static final Pattern NOT_TANGLED = Pattern.compile(":tangle +\"?no\\b");

  /** A list whose first item is a symbol. */
  record Form(Sexp sexp, Position at) {
    String head() {
      return sexp.car().princ();
    }

    List<Sexp> arguments() {
      return sexp.cdr().items();
    }

    /** An argument without its quote, or nil. */
    Sexp argument(int index) {
      return index < arguments().size() ? arguments().get(index).unquoted() : Sexp.Symbol.NIL;
    }
  }

  private final FileSource file;
  private final Problems problems;
  private final List<Form> forms = new ArrayList<>();

  private LispForms(FileSource file, Problems problems) {
    this.file = file;
    this.problems = problems;
  }

  /** Of an Org file, the Lisp blocks are read. */
  static List<Form> in(FileSource file, Problems problems) {
    LispForms found = new LispForms(file, problems);
    if (FileNames.isOrg(FileNames.name(file.file()))) {
      Nodes.walk(OrgParser.parse(file, Syntax.STANDARD).children(), found::visit);
    } else {
      found.read(0, file.text().length());
    }
    return found.forms;
  }

  private boolean visit(Node node) {
    if (node instanceof SrcBlock block
        && LISP.contains(block.language())
        && !NOT_TANGLED.matcher(block.parameters()).find()) {
      String text = file.text();
      int start = Math.max(block.span().begin(), block.affiliated().end());
      String lines = text.substring(start, block.span().end()).stripTrailing();
      read(start + lines.indexOf('\n'), start + lines.lastIndexOf('\n'));
    }
    return !(node instanceof Headline headline
        && (headline.heading().commented() || headline.heading().archived()));
  }

  /** After a form that cannot be read, it goes on at the next line that starts with one. */
  private void read(int from, int to) {
    String text = file.text().substring(from, to);
    LispReader reader = new LispReader(text, 0);
    while (reader.hasNext()) {
      int start = reader.offset();
      try {
        collect(reader.read(), reader, from);
      } catch (LispSyntaxException syntax) {
        problems.warning(
            ProblemKind.CONFIG_SYNTAX,
            file.locate(from + syntax.offset()),
            syntax.getMessage() + ", so this form was skipped");
        int next = text.indexOf("\n(", start);
        reader = new LispReader(text, next < 0 ? text.length() : next);
      }
    }
  }

  private void collect(Sexp sexp, LispReader reader, int base) {
    Sexp head = sexp.car();
    boolean disabled =
        head.princ().startsWith("use-package")
            && sexp.items().stream().anyMatch(item -> item.isSymbol(":disabled"));
    boolean never = head.isSymbol("when") && sexp.cdr().car().isNil();
    if (head.isSymbol("quote") || head.isSymbol("comment") || disabled || never) {
      return;
    }
    if (head instanceof Sexp.Symbol && !head.isNil()) {
      forms.add(new Form(sexp, new Position(file, base + reader.offsetOf(sexp))));
    }
    // The body of eval-after-load is quoted, and yet it is code.
    for (Sexp item : sexp.items()) {
      collect(head.isSymbol("eval-after-load") ? item.unquoted() : item, reader, base);
    }
  }
}

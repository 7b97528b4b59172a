package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.HeaderArguments;
import dev.oxhugo.lisp.LispReader;
import dev.oxhugo.lisp.LispSyntaxException;
import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.run.ResultOptions;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.text.Strings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A block's header arguments, read for running it. Its methods may throw a {@code
 * ProblemException}.
 */
final class RunArguments {
  /** They are handed to the language, and so are part of a result's key. */
  private static final List<String> FOR_PROGRAM =
      List.of(
          "cmd",
          "cmdline",
          "hlines",
          "mkdirp",
          "preamble",
          "python",
          "return",
          "rownames",
          "separator",
          "shebang",
          "term");

  /** Those that are read elsewhere, or that have no bearing on a result. */
  private static final Set<String> OTHERS =
      Set.copyOf(
          Strings.words(
              """
          cache colnames comments dir epilogue eval exports file file-desc file-ext fit
          front_matter_extra headers hl_lines imagemagick linenos no-expand noweb noweb-prefix
          noweb-ref noweb-sep output-dir padline prologue results session syntax-style tangle
          tangle-mode var wrap"""));

  private static final Pattern ASSIGNMENT =
      Pattern.compile("([^\\s=\"(\\[]+)=(.*)", Pattern.DOTALL);

  private final HeaderArguments arguments;
  private final Position at;

  RunArguments(HeaderArguments arguments, Position at) {
    this.arguments = arguments;
    this.at = at;
  }

  HeaderArguments written() {
    return arguments;
  }

  ResultOptions results() {
    return ResultOptions.of(BlockArguments.resultWords(arguments));
  }

  void warnOfUnsupported(Problems problems) {
    for (HeaderArguments.Argument argument : arguments.list()) {
      if (!FOR_PROGRAM.contains(argument.key()) && !OTHERS.contains(argument.key())) {
        warnOf(":" + argument.key(), problems);
      }
    }
    for (String word : BlockArguments.resultWords(arguments)) {
      if (!ResultOptions.knows(word) || word.equals("append") || word.equals("prepend")) {
        warnOf(":results " + word, problems);
      }
    }
  }

  void warnOf(String argument, Problems problems) {
    problems.warning(
        ProblemKind.UNSUPPORTED_HEADER_ARGUMENT,
        at.locate(),
        "`" + argument + "` is not supported here, so the block's result is made without it");
  }

  Map<String, String> forProgram() {
    Map<String, String> chosen = new HashMap<>();
    for (String key : FOR_PROGRAM) {
      String value = text(key);
      if (!value.isEmpty()) {
        chosen.put(key, value);
      }
    }
    String colnames = arguments.getOrDefault("colnames", "");
    if (colnames.equals("yes") || colnames.equals("no")) {
      chosen.put("colnames", colnames);
    }
    return chosen;
  }

  /** Empty if it is not given. */
  String text(String key) {
    Datum value = value(key);
    return value == null ? "" : value.lines(" ");
  }

  @Nullable Datum value(String key) {
    List<String> values = BlockArguments.values(arguments, key);
    if (values.isEmpty()) {
      return null;
    }
    String last = values.get(values.size() - 1);
    Datum literal =
        last.startsWith("[") || (last.startsWith("'") && !last.startsWith("'("))
            ? null
            : literal(last);
    return literal != null ? literal : new Datum.Atom(last, false);
  }

  /** The value of {@code :file} under {@code :output-dir}, or one made from the block's name. */
  String file(@Nullable String blockName) {
    String file = text("file");
    if (file.isEmpty() && blockName != null && !text("file-ext").isEmpty()) {
      file = blockName + "." + text("file-ext");
    }
    String folder = text("output-dir");
    return file.isEmpty() || folder.isEmpty() || file.startsWith("/") ? file : within(folder, file);
  }

  /** The path from the Org file's folder of a file that the block names from its {@code :dir}. */
  String inWorkingFolder(String name) {
    String folder = text("dir");
    return folder.isEmpty() || name.startsWith("/") || name.startsWith("~")
        ? name
        : within(folder, name);
  }

  private static String within(String folder, String name) {
    return folder + (folder.endsWith("/") ? "" : "/") + name;
  }

  /** What each variable is set to, as written. A value without a name goes to the next in order. */
  Map<String, String> variables() {
    Map<String, String> variables = new LinkedHashMap<>();
    int unnamed = 0;
    for (String assignment :
        CallSyntax.assignments(String.join(", ", BlockArguments.values(arguments, "var")))) {
      Matcher named = ASSIGNMENT.matcher(assignment);
      if (named.matches()) {
        variables.put(named.group(1), named.group(2));
      } else if (unnamed < variables.size()) {
        variables.put(List.copyOf(variables.keySet()).get(unnamed++), assignment);
      } else {
        throw refusal(
            "`" + assignment + "` is given to no variable; write `name=" + assignment + "`");
      }
    }
    for (String name : variables.keySet()) {
      if (!name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
        throw refusal("`" + name + "` cannot name a variable; use letters, digits and _");
      }
    }
    return variables;
  }

  /** A number, a string or a quoted list; null for anything else that is not Lisp. */
  @Nullable Datum literal(String written) {
    if (written.isEmpty() || "\"'`([".indexOf(written.charAt(0)) < 0) {
      Datum.Atom atom = Datum.Atom.of(written);
      return atom.number() || written.isEmpty() || Strings.isDigits(written) ? atom : null;
    }
    try {
      List<Sexp> read = LispReader.readAll(written);
      Sexp first = read.get(0);
      if (first instanceof Sexp.Str) {
        return read.size() == 1 ? datum(first) : null;
      } else if (first instanceof Sexp.Vector || first.car().isSymbol("quote")) {
        return datum(first.unquoted());
      }
    } catch (LispSyntaxException broken) {
      throw refusal("cannot read `" + written + "`; check its quotes and brackets");
    }
    throw new ProblemException(
        ProblemKind.UNSUPPORTED_HEADER_ARGUMENT,
        at.locate(),
        "oxhugo evaluates no Lisp in header arguments; write the value of `"
            + written
            + "` in its place");
  }

  private static Datum datum(Sexp value) {
    if (value.isSymbol("hline")) {
      return new Datum.Rule();
    }
    if (value.isNil() || !value.items().isEmpty()) {
      return new Datum.Series(value.items().stream().map(RunArguments::datum).toList());
    }
    return value instanceof Sexp.Str text
        ? new Datum.Atom(text.value(), false)
        : Datum.Atom.of(value.princ());
  }

  ProblemException refusal(String message) {
    return new ProblemException(ProblemKind.RUN_FAILED, at.locate(), message);
  }
}

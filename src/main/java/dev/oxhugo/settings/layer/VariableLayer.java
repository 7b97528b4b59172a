package dev.oxhugo.settings.layer;

import dev.oxhugo.io.decode.FileVariables;
import dev.oxhugo.lisp.LispReader;
import dev.oxhugo.lisp.LispSyntaxException;
import dev.oxhugo.lisp.Sexp;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.catalog.Setting;
import dev.oxhugo.settings.catalog.SettingCatalog;
import dev.oxhugo.settings.type.BadValue;
import java.nio.file.Path;
import java.util.List;

/** Turns Emacs variables into settings. Other variables, {@code eval} among them, are ignored. */
public final class VariableLayer {

  private final Path folder;
  private final Problems problems;
  private final List<Binding<?>> bindings;

  /** A layer that adds to the given bindings, resolving paths against the Org file's folder. */
  public VariableLayer(Path folder, Problems problems, List<Binding<?>> bindings) {

    this.folder = folder;
    this.problems = problems;
    this.bindings = bindings;
  }

  void set(String variable, Sexp value, Position at) {
    Setting<?> setting = SettingCatalog.byVariable(variable);
    if (setting != null) {
      try {
        bindings.add(Binding.ofLisp(setting, value.unquoted(), folder, at));
      } catch (BadValue bad) {
        problems.warning(
            ProblemKind.BAD_SETTING,
            at.locate(),
            bad.explain(variable, setting.type()) + "; this was ignored");
      }
    }
  }

  /** Sets the variables of the file's {@code -*-} line and of its Local Variables list. */
  public void setFrom(Source file) {
    FileVariables.Line header = FileVariables.header(file.text());
    if (header != null) {
      setFromLines(file, List.of(header), ';');
    }
    setFromLines(file, FileVariables.trailer(file.text()), '\n');
  }

  private void setFromLines(Source file, List<FileVariables.Line> lines, char separator) {
    StringBuilder joined = new StringBuilder();
    int[] offsets = new int[length(lines)];
    for (FileVariables.Line line : lines) {
      for (int column = 0; column <= line.text().length(); column++) {
        offsets[joined.length() + column] = line.offset() + column;
      }
      joined.append(line.text()).append('\n');
    }
    String text = joined.toString();
    int start = 0;
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', start)) {
      String name = text.substring(Math.max(start, text.lastIndexOf(separator, colon) + 1), colon);
      Position at = new Position(file, offsets[colon - name.stripLeading().length()]);
      LispReader reader = new LispReader(text, colon + 1);
      try {
        set(name.trim(), reader.read(), at);
        start = reader.offset();
      } catch (LispSyntaxException syntax) {
        if (SettingCatalog.byVariable(name.trim()) != null) {
          problems.warning(
              ProblemKind.BAD_SETTING,
              at.locate(),
              "cannot read the value of `"
                  + name.trim()
                  + "`: "
                  + syntax.getMessage()
                  + "; this was ignored");
        }
        start = colon + 1;
      }
      int next = text.indexOf(separator, start);
      start = next < 0 ? text.length() : next + 1;
    }
  }

  private static int length(List<FileVariables.Line> lines) {
    int length = 0;
    for (FileVariables.Line line : lines) {
      length += line.text().length() + 1;
    }
    return length;
  }
}

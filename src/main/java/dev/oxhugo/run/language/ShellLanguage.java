package dev.oxhugo.run.language;

import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.process.ChildProcess;
import dev.oxhugo.run.process.Exit;
import dev.oxhugo.run.process.ProgramFailure;
import dev.oxhugo.run.process.ProgramFinder;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Runs sh, bash and their kin. */
final class ShellLanguage implements Language.WithSessions {
  /** It talks through descriptors of its own, so that a block may redirect the usual three. */
  private static final String SESSION =
      """
      exec 7>&1 8>&2 9<&0 </dev/null
      while IFS=' ' read -r oxhugo_marker oxhugo_folder <&9; do
        for oxhugo_once in 1; do . "$oxhugo_folder/block.sh" 7>&- 8>&- 9<&-; done
        printf '%03d%s' "$?" "$oxhugo_marker" >&7
        printf '%s' "$oxhugo_marker" >&8
      done
      """;

  @Override
  public byte[] run(Invocation invocation) throws ProgramFailure, IOException {
    Path script = invocation.writeInput("sh", script(invocation));
    return result(invocation, invocation.execute(command(invocation, script), Map.of(), ""));
  }

  @Override
  public ChildProcess open(Invocation first) throws ProgramFailure, IOException {
    return new ChildProcess(
        command(first, first.write("session.sh", SESSION)),
        first.folder(),
        Map.of(),
        first.limits());
  }

  @Override
  public byte[] runIn(ChildProcess session, Invocation invocation)
      throws ProgramFailure, IOException {
    invocation.write("block.sh", script(invocation));
    return result(invocation, invocation.executeIn(session));
  }

  private static List<String> command(Invocation invocation, Path script) {
    String language = invocation.script().language();
    List<String> shebang =
        Strings.words(invocation.script().argument("shebang").replaceFirst("^#!", ""));
    String shell = language.equals("shell") ? ProgramFinder.either("bash", "sh") : language;
    return invocation.interpreter(shebang.isEmpty() ? List.of(shell) : shebang, script);
  }

  private static byte[] result(Invocation invocation, Exit exit) throws ProgramFailure {
    return invocation.script().capture() == JobScript.Capture.VALUE
        ? Integer.toString(exit.status()).getBytes(StandardCharsets.UTF_8)
        : exit.checked().output();
  }

  /**
   * The assignments share the code's first line, so that messages count lines as the block does.
   */
  private static String script(Invocation invocation) {
    StringBuilder script = new StringBuilder();
    invocation
        .variables()
        .forEach(
            (name, value) ->
                script.append(assignment(name, value, invocation.script())).append("; "));
    return script.append(invocation.code()).append('\n').toString();
  }

  /** In bash a list is an array, and a table is an array indexed by its first column. */
  private static String assignment(String name, Datum value, JobScript script) {
    if (!(value instanceof Datum.Series) || !script.language().equals("bash")) {
      return name + "=" + quote(value.lines(script.arguments().getOrDefault("separator", "\t")));
    }
    boolean keyed = !value.items().isEmpty() && value.items().get(0).items().size() > 1;
    StringJoiner array =
        new StringJoiner(
            " ", "unset " + name + "; declare -" + (keyed ? "A " : "a ") + name + "=(", ")");
    for (Datum row : value.items()) {
      List<Datum> cells = row.items();
      array.add(
          keyed && !cells.isEmpty()
              ? "["
                  + quote(cells.get(0).joined("\t"))
                  + "]="
                  + quote(new Datum.Series(cells.subList(1, cells.size())).lines("\t"))
              : quote(row.joined("\t")));
    }
    return array.toString();
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}

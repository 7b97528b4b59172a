package dev.oxhugo.run.language;

import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.process.Exit;
import dev.oxhugo.run.process.ProgramFailure;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hands the code to one command: that of a diagram language, or one from {@code [run.LANG]}. */
final class CommandLanguage implements Language {
  private static final Pattern DOLLAR_NAME = Pattern.compile("\\$(\\w+)");

  private static final int MILLIS_PER_BOARD = 1500;

  @Override
  public byte[] run(Invocation invocation) throws ProgramFailure, IOException {
    JobScript script = invocation.script();
    List<String> template = invocation.template(usualCommand(script));
    if (script.argument("file").isEmpty() && Invocation.mentions(template, "{output}")) {
      throw new ProgramFailure("this block makes a file; name it, as in `:file picture.svg`");
    }
    String code = code(invocation) + "\n";
    Path input =
        invocation.writeInput(
            script.language().equals("mermaid") ? "mmd" : script.language().replaceAll("\\W", ""),
            code);
    Map<String, String> environment = new HashMap<>();
    if (script.command() != null) {
      invocation.variables().forEach((name, value) -> environment.put(name, value.lines("\t")));
    }
    Exit exit =
        invocation
            .execute(
                invocation.command(template, input),
                environment,
                Invocation.mentions(template, "{input}") ? "" : code)
            .checked();
    if (script.language().equals("d2")
        && Files.isDirectory(invocation.scratch().resolve("output"))) {
      exit = animated(invocation, invocation.command(template, input), environment, code);
    }
    if (Invocation.mentions(template, "{output}") && !Files.exists(invocation.output())) {
      throw new ProgramFailure(
          template.get(0) + " made no file. " + Strings.collapse(exit.errors() + exit.text()));
    }
    return exit.output();
  }

  /** For a diagram with steps, scenarios or layers, d2 has made a folder with a file for each. */
  private static Exit animated(
      Invocation invocation, List<String> command, Map<String, String> environment, String code)
      throws ProgramFailure {
    if (!invocation.script().format().equals("svg")) {
      throw new ProgramFailure(
          "this diagram has several boards; name an .svg file, which shows them in turn, or choose one, as in `:cmdline --target=steps.1`");
    }
    command.add("--animate-interval=" + MILLIS_PER_BOARD);
    return invocation.execute(command, environment, code).checked();
  }

  private static List<String> usualCommand(JobScript script) {
    return switch (script.language()) {
      case "dot" -> {
        String program = script.arguments().getOrDefault("cmd", "dot");
        yield script.argument("cmdline").matches("(.*\\s)?-T.*")
            ? List.of(program, "{input}", "-o", "{output}")
            : List.of(program, "-T{format}", "{input}", "-o", "{output}");
      }
      case "plantuml" ->
          List.of(
              "plantuml",
              "-headless",
              "-pipe",
              "-charset",
              "UTF-8",
              script.format().isEmpty() ? "-ttxt" : "-t{format}");
      case "ditaa" ->
          script.format().equals("svg")
              ? List.of("ditaa", "{input}", "{output}", "-e", "UTF-8", "--svg")
              : List.of("ditaa", "{input}", "{output}", "-e", "UTF-8");
      // From standard input, its imports and icons are found in the working folder.
      case "d2" -> List.of("d2", "-", "{output}");
      case "mermaid" -> List.of("mmdc", "-i", "{input}", "-o", "{output}");
      default -> List.of(script.language(), "{input}");
    };
  }

  private static String code(Invocation invocation) throws IOException {
    return switch (invocation.script().language()) {
      case "dot", "latex" -> withVariables(invocation.code(), invocation.variables());
      case "plantuml" -> plantuml(invocation);
      case "gnuplot" -> gnuplot(invocation);
      default -> invocation.code();
    };
  }

  /** Puts each variable's value in place of {@code $name}. */
  static String withVariables(String code, Map<String, Datum> variables) {
    return DOLLAR_NAME
        .matcher(code)
        .replaceAll(
            use -> {
              Datum value = variables.get(use.group(1));
              return Matcher.quoteReplacement(value == null ? use.group() : value.lines("\t"));
            });
  }

  private static String plantuml(Invocation invocation) {
    StringBuilder definitions = new StringBuilder();
    invocation
        .variables()
        .forEach(
            (name, value) ->
                definitions.append(
                    "!define " + name + " " + Strings.collapse(value.joined(" ")) + "\n"));
    String code = invocation.code();
    int start = code.indexOf("@start");
    int body = Math.min(Strings.lineEnd(code, Math.max(start, 0)) + 1, code.length());
    return start < 0
        ? "@startuml\n" + definitions + code + "\n@enduml"
        : code.substring(0, body) + definitions + code.substring(body);
  }

  /** A table becomes a data file, whose name is the variable's value. */
  private static String gnuplot(Invocation invocation) throws IOException {
    JobScript script = invocation.script();
    StringBuilder setup = new StringBuilder();
    Map<String, Datum> scalars = new HashMap<>();
    for (Map.Entry<String, Datum> variable : invocation.variables().entrySet()) {
      Datum.Atom value =
          variable.getValue() instanceof Datum.Atom atom
              ? atom
              : new Datum.Atom(
                  invocation
                      .write(variable.getKey() + ".dat", dataFile(variable.getValue()))
                      .toString(),
                  false);
      scalars.put(variable.getKey(), value);
      setup.append(
          variable.getKey() + " = " + (value.number() ? value.text() : quote(value.text())) + "; ");
    }
    String terminal =
        switch (script.format()) {
          case "" -> "dumb";
          case "eps" -> "postscript eps";
          case "jpg" -> "jpeg";
          default -> script.format();
        };
    setup.append("set terminal " + script.arguments().getOrDefault("term", terminal) + "; ");
    if (!script.format().isEmpty()) {
      setup.append("set output " + quote(invocation.output().toString()) + "; ");
    }
    return setup + withVariables(invocation.code(), scalars);
  }

  private static String dataFile(Datum table) {
    StringBuilder data = new StringBuilder();
    for (Datum row : table.items()) {
      for (Datum cell : row instanceof Datum.Rule ? List.<Datum>of() : row.items()) {
        String text = cell.joined(" ");
        data.append(
                text.isEmpty() || text.contains(" ") ? '"' + text.replace('"', '\'') + '"' : text)
            .append('\t');
      }
      data.append('\n');
    }
    return data.toString();
  }

  /** Between single quotes, gnuplot runs no command in backquotes. */
  private static String quote(String text) {
    return "'" + text.replace("'", "''").replace('\n', ' ') + "'";
  }
}

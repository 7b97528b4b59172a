package dev.oxhugo.run.language;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.io.Windows;
import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.process.ChildProcess;
import dev.oxhugo.run.process.Exit;
import dev.oxhugo.run.process.Limits;
import dev.oxhugo.run.process.ProgramFailure;
import dev.oxhugo.run.process.ProgramFinder;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.settings.type.RunCommand;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A script that is about to run.
 *
 * @param code with the results of noweb references in place
 * @param scratch an empty folder of its own
 * @param site where the relative path of a configured program starts
 */
public record Invocation(
    JobScript script,
    String code,
    Map<String, Datum> variables,
    Path folder,
    Path scratch,
    Path site,
    Limits limits) {
  /** Where a program is asked to put its file. */
  public Path output() {
    return scratch.resolve("output." + script.format());
  }

  Path write(String name, String text) throws IOException {
    return Files.write(scratch.resolve(name), text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes the code to a file with the configured extension, or else the usual one. */
  Path writeInput(String extension, String text) throws IOException {
    RunCommand command = script.command();
    return write(
        "block."
            + (command == null || command.extension().isEmpty() ? extension : command.extension()),
        text);
  }

  /** The configured command, or else the usual one. */
  List<String> template(List<String> usual) {
    return script.command() == null ? usual : script.command().words();
  }

  /** A template's words with the placeholders filled in, followed by those of {@code :cmdline}. */
  List<String> command(List<String> template, Path input) {
    List<String> words = new ArrayList<>();
    for (String word : template) {
      words.add(
          word.replace("{format}", script.format())
              .replace("{input}", input.toString())
              .replace("{output}", output().toString()));
    }
    Path start = script.command() == null ? folder : site;
    Path program =
        ProgramFinder.isPath(words.get(0)) ? FileNames.resolve(words.get(0), start) : null;
    if (program != null) {
      words.set(0, program.toString());
    }
    words.addAll(words("cmdline"));
    return words;
  }

  /** The command of an interpreter, which always reads its script from a file. */
  List<String> interpreter(List<String> usual, Path input) {
    List<String> template = new ArrayList<>(template(usual));
    if (!mentions(template, "{input}")) {
      template.add("{input}");
    }
    return command(template, input);
  }

  List<String> words(String key) {
    return CommandWords.split(script.argument(key), Windows.IS_THIS_SYSTEM);
  }

  static boolean mentions(List<String> template, String placeholder) {
    return template.stream().anyMatch(word -> word.contains(placeholder));
  }

  Exit execute(List<String> command, Map<String, String> environment, String input)
      throws ProgramFailure {
    try (ChildProcess process = new ChildProcess(command, folder, environment, limits)) {
      return process.finish(input);
    }
  }

  /** Runs the script in a session's process, which finds it in the scratch folder. */
  Exit executeIn(ChildProcess session) throws ProgramFailure {
    String marker = UUID.randomUUID().toString();
    return session.exchange(marker + " " + scratch, marker);
  }
}

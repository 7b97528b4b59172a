package dev.oxhugo.expand.babel;

import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.ResultOptions;
import dev.oxhugo.run.language.Language;
import dev.oxhugo.run.language.LanguageCatalog;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.RunSettings;
import dev.oxhugo.settings.type.RunCommand;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides from a block's header arguments what its program is given and what is taken from it. */
final class ScriptBuilder {
  private final CodeUse code;
  private final RunArguments arguments;
  private final Settings settings;
  private final ExpansionContext expansion;
  private final Map<String, String> forProgram;

  ScriptBuilder(
      CodeUse code, RunArguments arguments, Settings settings, ExpansionContext expansion) {
    this.code = code;
    this.arguments = arguments;
    this.settings = settings;
    this.expansion = expansion;
    this.forProgram = arguments.forProgram();
  }

  void put(String key, String value) {
    forProgram.put(key, value);
  }

  /** The folder to run in. The script gets it in a form that is the same in every checkout. */
  Path folderIn(Path site) {
    String written = arguments.text("dir");
    Path folder = FileNames.resolve(written, expansion.file.folder());
    if (folder == null || written.matches("/\\w+:.*:.*")) {
      throw arguments.refusal("`:dir` must name a folder on this machine");
    }
    put("folder", FileNames.relative(/* folder= */ site, /* file= */ expansion.file.folder()));
    put("dir", written);
    return folder;
  }

  JobScript build(String text, boolean warns) {
    String name = code.language();
    RunCommand command = settings.get(RunSettings.COMMANDS).get(name);
    boolean interpreted = LanguageCatalog.named(name, command) instanceof Language.WithSessions;
    ResultOptions results = arguments.results();
    if (arguments.written().get("session") != null && !arguments.text("session").equals("none")) {
      if (interpreted) {
        put("session", arguments.text("session"));
      } else if (warns) {
        arguments.warnOf(":session", expansion.problems);
      }
    }
    if (results.format().equals("pp")) {
      put("pp", "");
    }
    if (name.equals("latex")) {
      put(
          "preamble",
          String.join("\n", expansion.file.keywords().values("LATEX_HEADER"))
              + "\n"
              + arguments.text("headers"));
    }
    boolean value =
        name.equals("python")
            ? !results.collection().equals("output")
            : interpreted
                && results.collection().equals("value")
                && results.type().isEmpty()
                && results.format().isEmpty();
    String whole =
        Stream.of(arguments.text("prologue"), text, arguments.text("epilogue"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n"));
    JobScript.FileUse fileUse = fileUse(results, interpreted);
    return new JobScript(
        name,
        whole,
        value ? JobScript.Capture.VALUE : JobScript.Capture.OUTPUT,
        fileUse,
        forProgram,
        command);
  }

  /** A shell's or Python's {@code :file} counts only with {@code :results file}, as in Org. */
  private JobScript.FileUse fileUse(ResultOptions results, boolean interpreted) {
    String file = arguments.file(code.name());
    boolean asked = results.type().equals("file");
    if (file.isEmpty() || (interpreted && !asked)) {
      return asked && !results.isSilent() ? JobScript.FileUse.NAMED : JobScript.FileUse.NONE;
    }
    if (FileNames.resolve(file, expansion.file.folder()) == null) {
      throw arguments.refusal("`:file` has an impossible name");
    }
    put("file", file);
    boolean linked = results.format().equals("link") || results.format().equals("graphics");
    return linked && interpreted ? JobScript.FileUse.LINKED : JobScript.FileUse.MADE;
  }
}

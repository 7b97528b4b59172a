package dev.oxhugo.run.language;

import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.process.ChildProcess;
import dev.oxhugo.run.process.Exit;
import dev.oxhugo.run.process.ProgramFailure;
import dev.oxhugo.run.process.ProgramFinder;
import dev.oxhugo.run.value.PythonLiteral;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs Python through driver.py, which finds each block's files in its scratch folder. */
final class PythonLanguage implements Language.WithSessions {
  @Override
  public byte[] run(Invocation invocation) throws ProgramFailure, IOException {
    prepare(invocation);
    Map<String, String> environment = Map.of("OXHUGO_BLOCK", invocation.scratch().toString());
    return result(invocation, invocation.execute(command(invocation), environment, ""));
  }

  @Override
  public ChildProcess open(Invocation first) throws ProgramFailure, IOException {
    return new ChildProcess(command(first), first.folder(), Map.of(), first.limits());
  }

  @Override
  public byte[] runIn(ChildProcess session, Invocation invocation)
      throws ProgramFailure, IOException {
    prepare(invocation);
    return result(invocation, invocation.executeIn(session));
  }

  private static List<String> command(Invocation invocation) throws IOException {
    Path driver = invocation.scratch().resolve("driver.py");
    Files.writeString(driver, BundledFiles.text(PythonLanguage.class, "driver.py"));
    List<String> chosen = invocation.words("python");
    return invocation.interpreter(
        chosen.isEmpty() ? List.of(ProgramFinder.either("python3", "python")) : chosen, driver);
  }

  private static void prepare(Invocation invocation) throws IOException {
    JobScript script = invocation.script();
    StringBuilder setup = new StringBuilder(script.argument("preamble")).append('\n');
    invocation
        .variables()
        .forEach(
            (name, value) ->
                setup.append(name).append(" = ").append(PythonLiteral.write(value)).append('\n'));
    invocation.write("setup.txt", setup.toString());
    boolean value = script.capture() == JobScript.Capture.VALUE;
    String returned = script.argument("return");
    String keyword = script.arguments().containsKey("session") ? "" : "return ";
    invocation.write(
        "block.txt",
        invocation.code() + "\n" + (value && !returned.isEmpty() ? keyword + returned : ""));
    String printing = script.arguments().containsKey("pp") ? "pp" : "value";
    invocation.write("mode.txt", value ? printing : "output");
  }

  private static byte[] result(Invocation invocation, Exit exit)
      throws ProgramFailure, IOException {
    byte[] printed = exit.checked().output();
    Path value = invocation.scratch().resolve("value.txt");
    if (invocation.script().capture() == JobScript.Capture.OUTPUT) {
      return printed;
    }
    invocation.limits().checkSize("python", value.toFile().length());
    return Files.exists(value) ? Files.readAllBytes(value) : new byte[0];
  }
}

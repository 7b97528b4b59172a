package dev.oxhugo.run.schedule;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.run.Input;
import dev.oxhugo.run.Job;
import dev.oxhugo.run.JobScript;
import dev.oxhugo.run.Result;
import dev.oxhugo.run.language.Invocation;
import dev.oxhugo.run.language.Language;
import dev.oxhugo.run.language.LanguageCatalog;
import dev.oxhugo.run.process.Limits;
import dev.oxhugo.run.process.ProgramFailure;
import dev.oxhugo.run.value.Datum;
import dev.oxhugo.run.value.TableArguments;
import dev.oxhugo.text.Strings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Runs one job whose inputs are ready, and gathers its result. */
final class JobRunner {
  private final Job job;
  private final JobScript script;
  private final Path folder;
  private final Path scratch;
  private final Limits limits;

  JobRunner(Job job, Path scratch) {
    this.job = job;
    this.script = job.script();
    this.folder = job.origin().folder();
    this.scratch = scratch;
    this.limits = Limits.of(job.origin().settings());
  }

  /** {@code supplied} has the results of the job's suppliers, by key. */
  Result run(Map<String, Result> supplied, Path site, @Nullable Session session)
      throws ProgramFailure, IOException {
    if (!script.arguments().getOrDefault("mkdirp", "no").matches("no|nil")) {
      Files.createDirectories(folder);
    }
    if (!Files.isDirectory(folder)) {
      throw new ProgramFailure(
          "the folder " + folder + " does not exist; check `:dir`, or add `:mkdirp yes`");
    }
    Invocation invocation =
        new Invocation(script, code(supplied), variables(supplied), folder, scratch, site, limits);
    Language language =
        Objects.requireNonNull(LanguageCatalog.named(script.language(), script.command()));
    Path target =
        script.argument("file").isEmpty()
            ? null
            : FileNames.resolve(script.argument("file"), folder);
    FileTime before = modified(target);
    byte[] printed =
        session == null
            ? language.run(invocation)
            : session.run((Language.WithSessions) language, invocation);
    String text = new String(printed, StandardCharsets.UTF_8).replace("\r\n", "\n");
    return switch (script.fileUse()) {
      case NONE -> new Result(text, null);
      case NAMED ->
          text.isBlank()
              ? new Result("", null)
              : withFile(text.strip(), FileNames.resolve(text.strip(), folder));
      case LINKED -> withFile("", target);
      case MADE -> {
        if (invocation.output().toFile().length() > 0) {
          yield withFile("", invocation.output());
        }
        boolean written = !Objects.equals(before, modified(target));
        yield withFile(
            "",
            written || printed.length == 0 ? target : Files.write(invocation.output(), printed));
      }
    };
  }

  /** Each line of an inserted result begins as the line of its reference does. */
  private String code(Map<String, Result> supplied) {
    StringBuilder code = new StringBuilder(script.code());
    for (Job insertion : job.insertions()) {
      String result = Objects.requireNonNull(supplied.get(insertion.key())).inCode();
      String placeholder = insertion.placeholder();
      for (int at = code.lastIndexOf(placeholder);
          at >= 0;
          at = code.lastIndexOf(placeholder, at - 1)) {
        String prefix =
            code.substring(
                Math.max(code.lastIndexOf("\n", at), code.lastIndexOf("\0", at - 1)) + 1, at);
        code.replace(at, at + placeholder.length(), result.replace("\n", "\n" + prefix));
      }
    }
    return code.toString();
  }

  private Map<String, Datum> variables(Map<String, Result> supplied) throws ProgramFailure {
    Map<String, Datum> values = new TreeMap<>();
    for (Map.Entry<String, Input> variable : job.variables().entrySet()) {
      try {
        values.put(
            variable.getKey(),
            TableArguments.trim(value(variable.getValue(), supplied), script.arguments()));
      } catch (IllegalArgumentException outOfRange) {
        throw new ProgramFailure("in `:var " + variable.getKey() + "`, " + outOfRange.getMessage());
      }
    }
    return values;
  }

  private static Datum value(Input input, Map<String, Result> supplied) {
    if (!(input instanceof Input.Produced produced)) {
      return ((Input.Given) input).value();
    }
    Result result = Objects.requireNonNull(supplied.get(produced.job().key()));
    return result.file() != null
        ? new Datum.Atom(result.file().toString(), false)
        : TableArguments.select(
            produced.options().read(produced.job().script(), result.text()), produced.index());
  }

  /** The file is copied at once, as a later block may write to it again. */
  private Result withFile(String text, @Nullable Path file) throws ProgramFailure, IOException {
    if (file == null || !Files.isRegularFile(file)) {
      throw new ProgramFailure(
          "this block's result is the file `"
              + Strings.collapse(text.isEmpty() ? script.argument("file") : text)
              + "`, but it made no such file");
    }
    limits.checkSize(script.language(), Files.size(file));
    return new Result(
        text,
        file.startsWith(scratch)
            ? file
            : Files.copy(
                file, scratch.resolve("copy." + FileNames.extension(FileNames.name(file)))));
  }

  private static @Nullable FileTime modified(@Nullable Path file) throws IOException {
    return file != null && Files.exists(file) ? Files.getLastModifiedTime(file) : null;
  }
}

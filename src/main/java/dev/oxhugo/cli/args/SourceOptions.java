package dev.oxhugo.cli.args;

import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.UsageException;
import dev.oxhugo.export.Request;
import dev.oxhugo.report.Problem;
import dev.oxhugo.report.ProblemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments that say what to read and with which settings, shared by several commands. */
public final class SourceOptions {
  public static final Usage.Operands PATHS =
      Usage.Operands.any(
          "PATH", "Org files or folders. With none: the sources setting, else content-org/.");
  public static final Option BASE_DIR =
      Option.value("--base-dir", "DIR", "The Hugo site, whatever HUGO_BASE_DIR says.");
  public static final Option CONFIG =
      Option.value("--config", "FILE", "Read this instead of the nearest oxhugo.toml.");
  public static final Option SET =
      Option.repeatable("--set", "KEY=VALUE", "Override a setting. Can be repeated.");
  public static final Option IF_SOURCE =
      Option.flag("--if-source", "Do nothing unless the one file is among its site's sources.");
  static final Option CONFINE =
      Option.flag("--confine", "Refuse to read or write outside the current folder.");

  private SourceOptions() {}

  /** A command's own options, followed by these. */
  public static List<Option> after(Option... own) {
    List<Option> options = new ArrayList<>(List.of(own));
    options.addAll(List.of(BASE_DIR, CONFIG, SET, CONFINE));
    return options;
  }

  /** The request for the paths that are the operands. */
  public static Request request(Arguments arguments, Console console) {
    List<Path> paths = new ArrayList<>();
    for (String operand : arguments.operands()) {
      paths.add(console.resolve(operand));
    }
    return request(paths, arguments, console);
  }

  /** Throws a {@code UsageException} if an option or an environment variable cannot be used. */
  public static Request request(List<Path> paths, Arguments arguments, Console console) {
    Request request =
        new Request(
            console.workingFolder(),
            paths,
            path(arguments.value(CONFIG), console),
            path(arguments.value(BASE_DIR), console),
            arguments.values(SET),
            arguments.has(CONFINE),
            console.environment());
    if (arguments.has(SET)) {
      checkOverrides(request);
    }
    Path config = request.config();
    if (config != null && !config.toFile().isFile()) {
      throw new UsageException("--config names " + config + ", which is no file; check the path");
    }
    Path baseDir = request.baseDir();
    if (baseDir != null && baseDir.toFile().isFile()) {
      throw new UsageException("--base-dir names the file " + baseDir + "; name the site's folder");
    }
    return request;
  }

  private static void checkOverrides(Request request) {
    try {
      request.settingsThrough(request.inputReader());
    } catch (ProblemException wrong) {
      Problem problem = wrong.problem();
      throw new UsageException("--set " + problem.location().lineText() + ": " + problem.message());
    }
  }

  private static @Nullable Path path(@Nullable String argument, Console console) {
    return argument == null ? null : console.resolve(argument);
  }
}

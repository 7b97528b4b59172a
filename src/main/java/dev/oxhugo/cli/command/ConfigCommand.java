package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.args.Usage.Example;
import dev.oxhugo.cli.console.Columns;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.cli.console.Versions;
import dev.oxhugo.cli.report.JsonWriter;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.export.Configuration;
import dev.oxhugo.export.Request;
import dev.oxhugo.export.Sources;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Position;
import dev.oxhugo.settings.Origin;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.site.Post;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code oxhugo config}. */
public final class ConfigCommand implements Command {
  private static final Option POST =
      Option.value("--post", "NAME", "Show the settings of this post, with its properties.");
  private static final Option CHANGED =
      Option.flag("--changed", "Leave out the settings that nothing sets.");
  private static final Option FORMAT =
      Option.choice("--format", "FORMAT", List.of("text", "json"), "Print text or json.");

  private static final int WIDEST_COLUMN = 56;

  @Override
  public Usage usage() {
    return new Usage(
        "config",
        "Show versions and settings.",
        "Shows the versions of oxhugo, Java and Hugo, and each effective setting with where it"
            + " came from.",
        Usage.Operands.optional(
            "FILE", "An Org file, to take in its keywords, or a folder. Default: the current one."),
        SourceOptions.after(POST, CHANGED, FORMAT),
        List.of(
            new Example("oxhugo config", "Show the settings of the current folder."),
            new Example("oxhugo config --changed blog.org", "Show what is set for one file."),
            new Example("oxhugo config --post hello", "Show the settings of one post.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Configuration configuration = read(arguments, console);
    List<Settings.Description> settings = new ArrayList<>();
    for (Settings.Description setting : configuration.settings()) {
      if (!arguments.has(CHANGED) || setting.origin().layer() != Origin.Layer.DEFAULT) {
        settings.add(setting);
      }
    }
    if ("json".equals(arguments.value(FORMAT))) {
      printJson(configuration, settings, console);
    } else {
      printText(configuration, settings, console);
      new Reporter(console).problems(configuration.problems());
    }
    return Reporter.status(configuration.problems());
  }

  private static Configuration read(Arguments arguments, Console console) {
    Request request = SourceOptions.request(arguments, console);
    Path path = request.paths().isEmpty() ? request.workingFolder() : request.paths().get(0);
    if (!arguments.has(POST) && path.toFile().isDirectory()) {
      return Configuration.ofFolder(request, path);
    }
    Sources sources = new Sources(request);
    List<Post> posts = PostChoice.of(sources, arguments.values(POST), 0, console);
    return posts == null || posts.isEmpty()
        ? Configuration.ofFile(sources)
        : Configuration.ofPost(sources, posts.get(0));
  }

  private static void printText(
      Configuration configuration, List<Settings.Description> settings, Console console) {
    Printer out = console.out();
    Path site = configuration.site();
    out.println("# oxhugo " + Versions.oxhugo());
    out.println("# Java " + Versions.java());
    out.println(
        "# Hugo "
            + TerminalEscaper.line(
                Objects.requireNonNullElse(Versions.hugo(console), "not found")));
    out.println("# Site: " + (site == null ? "none found" : TerminalEscaper.line(site.toString())));
    Columns table = new Columns(WIDEST_COLUMN);
    for (Settings.Description setting : settings) {
      table.add(setting.key() + " = " + setting.value(), "# " + origin(setting.origin(), console));
    }
    List<String> lines = table.lines();
    out.print(lines.isEmpty() ? "" : "\n");
    for (int index = 0; index < lines.size(); index++) {
      boolean set = settings.get(index).origin().layer() != Origin.Layer.DEFAULT;
      out.println(set ? out.paint(Printer.Style.BOLD, lines.get(index)) : lines.get(index));
    }
    out.flush();
  }

  private static void printJson(
      Configuration configuration, List<Settings.Description> settings, Console console) {
    Path site = configuration.site();
    JsonWriter json = new JsonWriter(console);
    json.object("versions")
        .field("oxhugo", Versions.oxhugo())
        .field("java", Versions.java())
        .field("hugo", Versions.hugo(console))
        .end()
        .field("site", site == null ? null : console.name(site))
        .array("settings");
    for (Settings.Description setting : settings) {
      json.item()
          .field("key", setting.key())
          .field("toml", setting.value())
          .field("origin", origin(setting.origin(), console))
          .end();
    }
    json.end().problems(configuration.problems()).end();
  }

  private static String origin(Origin origin, Console console) {
    Position at = origin.at();
    if (at == null || origin.layer() == Origin.Layer.COMMAND_LINE) {
      return origin.describe();
    }
    Location location = at.locate();
    return console.name(location.file()) + ":" + location.line();
  }
}

package dev.oxhugo.cli.command;

import dev.oxhugo.cli.args.Arguments;
import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.SourceOptions;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.cli.report.Reporter;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.Problems;
import dev.oxhugo.scaffold.NewPost;
import dev.oxhugo.scaffold.PostRequest;
import dev.oxhugo.scaffold.ScaffoldException;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** {@code oxhugo new}. */
public final class NewCommand implements Command {
  private static final Option FILE =
      Option.value(
          "--file", "FILE", "The Org file to add to. With --as-file: the new file, or its folder.");
  private static final Option UNDER =
      Option.value("--under", "HEADING", "Add the post under this heading, such as Posts/Travel.");
  private static final Option TAGS =
      Option.repeatable("--tags", "TAGS", "Tags, separated by commas. @name is a category.");
  private static final Option BUNDLE = Option.flag("--bundle", "Make the post a leaf bundle.");
  private static final Option AS_FILE =
      Option.flag("--as-file", "Give the post an Org file of its own.");
  private static final Option TEMPLATE =
      Option.value("--template", "NAME", "Start from [templates.NAME] in oxhugo.toml.");
  private static final Option NAME =
      Option.value(
          "--name",
          "NAME",
          "The page's name, in place of the title's slug. NAME.de.md is a translation.");

  @Override
  public Usage usage() {
    return new Usage(
        "new",
        "Start a post.",
        "Adds a draft with today's date, and prints its FILE:LINE. The rest of the Org file stays"
            + " byte for byte. A name that is already in use is refused.",
        Usage.Operands.one(
            "TITLE", "The title as plain text, or an org-protocol:// URL from a browser."),
        List.of(
            FILE,
            UNDER,
            TAGS,
            BUNDLE,
            AS_FILE,
            TEMPLATE,
            NAME,
            SourceOptions.BASE_DIR,
            SourceOptions.CONFIG,
            SourceOptions.SET),
        List.of(
            new Usage.Example("oxhugo new \"My title\"", "Add a draft to the site's Org file."),
            new Usage.Example(
                "oxhugo new \"Lisbon\" --under Travel --tags trains,food",
                "Add a tagged draft under a heading."),
            new Usage.Example(
                "oxhugo new \"Lisbon\" --as-file --bundle",
                "Make a file that exports to a bundle."),
            new Usage.Example(
                "oxhugo new 'org-protocol://capture?url=https://example.org/&title=Example'",
                "Start a post about a web page.")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    arguments.refuseTogether(AS_FILE, UNDER);
    String file = arguments.value(FILE);
    List<String> tags = new ArrayList<>();
    for (String list : arguments.values(TAGS)) {
      // Org's own way to write them, :one:two:, works too.
      tags.addAll(Strings.split(list, list.startsWith(":") && list.endsWith(":") ? ':' : ','));
    }
    PostRequest wanted =
        new PostRequest(
            arguments.operands().get(0),
            arguments.value(NAME),
            arguments.value(TEMPLATE),
            file == null ? null : console.resolve(file),
            arguments.value(UNDER),
            tags,
            arguments.has(BUNDLE),
            arguments.has(AS_FILE));
    Problems warnings = new Problems();
    NewPost.Added added;
    try {
      added =
          NewPost.create(SourceOptions.request(List.of(), arguments, console), wanted, warnings);
    } catch (ScaffoldException refused) {
      new Reporter(console).error(String.valueOf(refused.getMessage()));
      return FAILED;
    }
    new Reporter(console).problems(warnings.toList());
    if (!added.privateUntil().isEmpty()) {
      String missing = TerminalEscaper.line(added.privateUntil());
      console.err().println("This note is private until you tag it " + missing + ".");
      console.err().flush();
    }
    Location start = added.start();
    console.out().println(TerminalEscaper.line(console.name(start.file())) + ":" + start.line());
    return DONE;
  }
}

package dev.oxhugo.cli.report;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.migrate.MigrationResult;
import dev.oxhugo.migrate.MigrationResult.PlannedPage;
import dev.oxhugo.migrate.PageFate;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.emacs.LispUse;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Groups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Tells what a migration wrote, and what the first export will change. */
public final class MigrationReport {
  private static final int MOST_LISTED = 8;
  private static final int EXAMPLES = 3;
  private static final int LONGEST_VALUE = 96;

  private final MigrationResult result;
  private final boolean dryRun;
  private final boolean verbose;
  private final Console console;
  private final Printer out;

  public MigrationReport(MigrationResult result, boolean dryRun, boolean verbose, Console console) {
    this.verbose = verbose;
    this.result = result;
    this.dryRun = dryRun;
    this.console = console;
    this.out = console.out();
  }

  public void print() {
    pages();
    section(
        "Files in the site that will be replaced by their originals:",
        few(names(result.changedAssets()), MOST_LISTED));
    out.println("");
    settings();
    section(
        "Not taken from Emacs, as the pages or oxhugo.toml say otherwise:",
        result.overruled().stream().map(MigrationReport::shortened).toList());
    section(
        "Lisp that touches the export, and will not run:",
        result.lisp().stream().map(this::describe).toList());
    section(
        "These may hold more settings; read them with --from:",
        few(names(result.unreadLisp()), MOST_LISTED));
    section(
        "Org files that will not be exported:",
        few(
            result.leftOut().entrySet().stream()
                .map(file -> console.name(file.getKey()) + ": " + file.getValue())
                .toList(),
            MOST_LISTED));
    if (dryRun) {
      out.println("\nNothing was written.");
      return;
    }
    if (result.backedUp()) {
      out.println("\nThe files that may change are backed up under .oxhugo/replaced/.");
    }
    out.println(
        "\nNext: look at `oxhugo export --diff`, export, and commit oxhugo.toml and .oxhugo/.");
  }

  /** docs/reference/migrating.md describes the fields. */
  public void printJson() {
    JsonWriter json = new JsonWriter(console);
    json.field("ok", Reporter.status(result.problems()) == Command.DONE)
        .field("dryRun", dryRun)
        .field("settings", result.added().stream().map(Proposal::assignment).toList())
        .array("pages");
    for (PlannedPage page : result.pages()) {
      json.item()
          .field("path", console.name(page.file()))
          .field("cause", Strings.lower(page.fate().name()).replace('_', '-'))
          .field("kept", page.fate().isKept())
          .field("detail", console.withShortPaths(page.detail()))
          .end();
    }
    json.end().field("changedAssets", names(result.changedAssets())).array("leftOut");
    result
        .leftOut()
        .forEach(
            (file, why) ->
                json.item().field("path", console.name(file)).field("reason", why).end());
    json.end().problems(result.problems()).end();
  }

  private List<String> names(List<Path> files) {
    return files.stream().map(console::name).toList();
  }

  private void settings() {
    String file = console.name(result.settingsFile());
    if (result.added().isEmpty()) {
      out.println(file + " needs no more settings.");
    } else if (dryRun) {
      heading(file + " would be:");
      result.settingsText().lines().forEach(line -> item(line.isEmpty() ? "" : "  " + line));
    } else {
      heading("Wrote " + Strings.counted(result.added().size(), "setting") + " to " + file + ":");
      result.added().forEach(proposal -> item("  " + shortened(proposal)));
    }
    if (result.added().stream().anyMatch(p -> p.setting().equals(ExportOptions.BROKEN_LINKS))) {
      out.println(
          "\nBroken links will not fail the export. It warns of each, so that you can mend it.");
    }
  }

  private static String shortened(Proposal proposal) {
    String line = proposal.assignment();
    return line.codePointCount(0, line.length()) <= LONGEST_VALUE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
  }

  private String describe(LispUse use) {
    return console.name(use.at().file())
        + ":"
        + use.at().line()
        + ": "
        + use.what()
        + (use.instead().isEmpty() ? "; no setting does its job" : "; use " + use.instead());
  }

  private void pages() {
    Map<PageFate, List<PlannedPage>> byFate = new EnumMap<>(PageFate.class);
    result.pages().forEach(page -> Groups.of(byFate, page.fate()).add(page));
    long kept = result.pages().stream().filter(page -> page.fate().isKept()).count();
    long unchanged = kept + byFate.getOrDefault(PageFate.UNCHANGED, List.of()).size();
    heading(
        unchanged
            + " of "
            + Strings.counted(result.pages().size(), "page")
            + " will be unchanged.");
    byFate.forEach(this::group);
    if (kept > 0) {
      out.println("\nA kept page stays as committed until you edit its post.");
      out.println(
          "`oxhugo export --release --post NAME` replaces it now; add --diff to look first.");
    }
  }

  private void group(PageFate fate, List<PlannedPage> pages) {
    if (fate == PageFate.UNCHANGED && !verbose) {
      return;
    }
    List<String> lines =
        pages.stream()
            .map(
                page ->
                    console.name(page.file())
                        + (page.detail().isEmpty() ? "" : ": " + page.detail()))
            .toList();
    List<String> shown = few(lines, mostShown(fate));
    out.println("");
    heading(pages.size() + " " + cause(fate) + (shown.isEmpty() ? "." : ":"));
    shown.forEach(line -> item("  " + line));
    if (fate == PageFate.PUBLISHED) {
      item("To hold a post back, tag it noexport or list its file in exclude-paths.");
    }
  }

  /** What gets out, and any edit that is held back, deserves more than an example. */
  private static int mostShown(PageFate fate) {
    return switch (fate) {
      case PUBLISHED, REPLACED, KEPT_NEWER_ORG_TEXT, KEPT_LOSES_CONTENT, KEPT_POST_FAILS ->
          Integer.MAX_VALUE;
      case KEPT_AS_ASKED, NEW_DRAFT, SAME_FOR_READERS, UNCHANGED -> 0;
      default -> EXAMPLES;
    };
  }

  private static String cause(PageFate fate) {
    return switch (fate) {
      case PUBLISHED -> "not on the site so far WILL BE PUBLISHED";
      case REPLACED -> "cannot be kept, and WILL CHANGE for readers";
      case KEPT_NEWER_ORG_TEXT -> "kept, though the Org text seems newer than the page";
      case KEPT_LOSES_CONTENT -> "kept, as the page has more than its post gives";
      case KEPT_POST_FAILS -> "kept, as the post fails";
      case KEPT_OTHER_MARKUP -> "kept, as links, anchors or markup would change";
      case KEPT_OTHER_DATES -> "kept, as a time would move";
      case KEPT_OTHER_FRONT_MATTER -> "kept, as the front matter would change";
      case KEPT_AS_ASKED -> "kept, as --keep-pages asks";
      case FAILS -> "not written, as the post fails";
      case MENDED -> "will be mended";
      case NEW_DRAFT -> "will be new as a draft";
      case SAME_FOR_READERS -> "will be written anew, but stay the same for readers";
      case UNCHANGED -> "will be unchanged";
    };
  }

  private List<String> few(List<String> lines, int most) {
    if (verbose || lines.size() <= most) {
      return lines;
    }
    List<String> first = new ArrayList<>(lines.subList(0, most));
    if (most > 0) {
      first.add("and " + (lines.size() - most) + " more, which --verbose lists");
    }
    return first;
  }

  private void section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println("");
      heading(title);
      lines.forEach(line -> item("  " + line));
    }
  }

  private void heading(String text) {
    out.println(out.paint(Printer.Style.BOLD, TerminalEscaper.line(text)));
  }

  private void item(String text) {
    out.println(TerminalEscaper.line(console.withShortPaths(text)));
  }
}

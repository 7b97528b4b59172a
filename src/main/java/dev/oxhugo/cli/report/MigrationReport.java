package dev.oxhugo.cli.report;

import dev.oxhugo.cli.console.Console;
import dev.oxhugo.cli.console.Printer;
import dev.oxhugo.cli.console.TerminalEscaper;
import dev.oxhugo.migrate.MigrationResult;
import dev.oxhugo.migrate.PageFate;
import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.emacs.LispUse;
import dev.oxhugo.settings.catalog.ExportOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tells what a migration wrote, and what the first export will change. */
public final class MigrationReport {
  private static final int MOST_LISTED = 8;
  private static final int MOST_NEW_PAGES = 40;
  private static final int LONGEST_VALUE = 96;

  private final MigrationResult result;
  private final boolean dryRun;
  private final Console console;
  private final Printer out;

  public MigrationReport(MigrationResult result, boolean dryRun, Console console) {
    this.result = result;
    this.dryRun = dryRun;
    this.console = console;
    this.out = console.out();
  }

  public void print() {
    settings();
    section(
        "Not taken from Emacs, as the pages or oxhugo.toml say otherwise:",
        result.overruled().stream().map(MigrationReport::shortened).toList());
    section(
        "Lisp that touches the export, and will not run:",
        result.lisp().stream().map(this::describe).toList());
    section(
        "These may hold more settings; read them with --from:",
        few(result.unreadLisp().stream().map(console::name).toList(), MOST_LISTED));
    section(
        "Org files that will not be exported:",
        few(
            result.leftOut().entrySet().stream()
                .map(file -> console.name(file.getKey()) + ": " + file.getValue())
                .toList(),
            MOST_LISTED));
    pages();
    if (dryRun) {
      out.println("\nNothing was written.");
      return;
    }
    if (result.adopted().backups() > 0) {
      out.println("\nThe files that will change are backed up under .oxhugo/replaced/.");
    }
    out.println(
        "\nNext: look at `oxhugo export --diff`, export, and commit oxhugo.toml and .oxhugo/.");
  }

  private void settings() {
    String file = console.name(result.settingsFile());
    if (result.added().isEmpty()) {
      out.println(file + " needs no more settings.");
    } else if (dryRun) {
      heading(file + " would be:");
      result.settingsText().lines().forEach(line -> item(line.isEmpty() ? "" : "  " + line));
    } else {
      heading("Wrote " + Summary.counted(result.added().size(), "setting") + " to " + file + ":");
      result.added().forEach(proposal -> item("  " + shortened(proposal)));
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
    int total = result.pages().values().stream().mapToInt(List::size).sum();
    int unchanged = result.pages().getOrDefault(PageFate.UNCHANGED, List.of()).size();
    out.println("");
    heading(unchanged + " of " + Summary.counted(total, "page") + " will be unchanged.");
    result.pages().forEach(this::group);
    if (result.added().stream().anyMatch(p -> p.setting().equals(ExportOptions.BROKEN_LINKS))) {
      out.println(
          "\nBroken links will not fail the export. It warns of each, so that you can mend it.");
    }
  }

  private void group(PageFate fate, List<Path> pages) {
    if (fate == PageFate.UNCHANGED) {
      return;
    }
    List<String> names = pages.stream().map(console::name).toList();
    out.println("");
    // What becomes public deserves more than an example.
    if (fate == PageFate.NEW_PAGE) {
      item("  " + pages.size() + " " + cause(fate) + ":");
      few(names, MOST_NEW_PAGES).forEach(name -> item("      " + name));
    } else {
      item(
          "  "
              + pages.size()
              + " "
              + cause(fate)
              + (names.size() > 1 ? ", as in " : ": ")
              + names.get(0));
    }
    item("    " + advice(fate));
  }

  private static String cause(PageFate fate) {
    return switch (fate) {
      case UNCHANGED -> "unchanged";
      case CORRECTION -> "with a correction or other markup";
      case OTHER_SETTINGS -> "with another author, zone or creator than the rest";
      case NEWER_ORG_TEXT -> "with Org text newer than the page";
      case NEEDS_LISP -> "in need of Lisp";
      case UNKNOWN -> "changed for an unknown cause";
      case NEW_PAGE -> "new, with Org text that has no page so far and WILL BE PUBLISHED";
      case NEW_DRAFT -> "new as a draft";
      case FAILS -> "left as before, because the post fails";
    };
  }

  private static String advice(PageFate fate) {
    return switch (fate) {
      case UNCHANGED, NEW_DRAFT -> "Nothing to do: Hugo builds no drafts unless it is told to.";
      case CORRECTION -> "Nothing to do: the words are the same.";
      case OTHER_SETTINGS -> "To keep the old value, write it into the post, as with #+author:.";
      case NEWER_ORG_TEXT -> "The export publishes the newer text. Check that it is ready.";
      case NEEDS_LISP ->
          "Restate the Lisp under [macros] or [links], or store the results of the code."
              + " A post that fails keeps its page.";
      case UNKNOWN -> "Perhaps an edit by hand or a missing file. Move what you want into Org.";
      case NEW_PAGE -> "To hold a post back, tag it noexport or list its file in exclude-paths.";
      case FAILS -> "The export names the cause. Mend it, and take the page off keep-on-error.";
    };
  }

  private static List<String> few(List<String> lines, int most) {
    if (lines.size() <= most) {
      return lines;
    }
    List<String> first = new ArrayList<>(lines.subList(0, most - 1));
    first.add("and " + (lines.size() - first.size()) + " more");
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

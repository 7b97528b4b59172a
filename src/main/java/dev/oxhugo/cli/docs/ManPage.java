package dev.oxhugo.cli.docs;

import dev.oxhugo.cli.args.Command;
import dev.oxhugo.cli.args.Option;
import dev.oxhugo.cli.args.PicocliModel;
import dev.oxhugo.cli.args.Usage;
import dev.oxhugo.cli.console.Versions;
import dev.oxhugo.text.Strings;
import java.util.List;

/** The manual page, in roff. */
public final class ManPage {
  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  public static String of(List<Command> commands) {
    ManPage page = new ManPage();
    page.introduction();
    for (Command command : commands) {
      page.command(command.usage());
    }
    page.reference();
    return page.roff.toString();
  }

  private void introduction() {
    request(".TH OXHUGO 1 \"\" \"oxhugo " + Versions.oxhugo() + "\" \"User Commands\"");
    request(".nh\n.ad l\n.SH NAME\noxhugo \\- export Org files to Hugo content");
    request(".SH SYNOPSIS\n.B oxhugo\n.I COMMAND\n.RI [ OPTIONS ]\n.SH DESCRIPTION");
    text(PicocliModel.SUMMARY);
    text("Problems go to standard error as FILE:LINE:COLUMN: error|warning: MESSAGE.");
    option(PicocliModel.HELP);
    option(PicocliModel.VERSION);
    request(".SH COMMANDS");
  }

  private void command(Usage usage) {
    request(".SS \"" + escape(usage.synopsis()) + "\"");
    text(usage.summary() + " " + usage.description());
    item(usage.operands().label(), usage.operands().description());
    for (Option option : usage.options()) {
      option(option);
    }
    request(".PP\nExamples:\n.RS 4");
    for (Usage.Example example : usage.examples()) {
      item(example.commandLine(), example.purpose());
    }
    request(".RE");
  }

  private void reference() {
    request(".SH \"EXIT STATUS\"");
    item("0", "Done.");
    item("1", "A post failed or a check did not hold. Every other post is still exported.");
    item("2", "Wrong usage.");
    request(".SH ENVIRONMENT");
    item("SOURCE_DATE_EPOCH", "The time to take as now, in seconds since 1970.");
    item("TZ", "The time zone, such as Europe/Berlin.");
    item("LANGUAGE, LC_ALL, LANG", "The first that is set gives the locale front matter.");
    item("NO_COLOR", "Turns colour off.");
    item("JAVA_HOME", "The Java to use.");
    item("OXHUGO_JAVA_OPTS", "Further options for Java, such as -Xmx2g.");
    item("OXHUGO_CACHE", "The absolute path of the start-up cache, or off.");
    request(".SH FILES");
    item("oxhugo.toml", "Settings. The nearest above an Org file counts.");
    item(".oxhugo/manifest", "In the site: each written file, its source and its hash.");
    item(".oxhugo/replaced/", "In the site: copies of replaced files that were not oxhugo's.");
    request(".SH \"SEE ALSO\"\n.BR hugo (1),");
    text("and the manual in the docs folder of the installation.");
  }

  private void option(Option option) {
    String names = (option.shortName().isEmpty() ? "" : option.shortName() + ", ") + option.name();
    String value = option.isFlag() ? "" : " \\fI" + escape(option.label()) + "\\fR";
    request(".TP\n\\fB" + escape(names) + "\\fR" + value);
    text(option.description());
  }

  private void item(String term, String description) {
    request(".TP\n\\fB" + escape(term) + "\\fR");
    text(description);
  }

  private void request(String lines) {
    roff.append(lines).append('\n');
  }

  /** The zero-width character keeps a leading full stop from starting a request. */
  private void text(String text) {
    roff.append("\\&").append(escape(text)).append('\n');
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      escaped.append(
          switch (c) {
            case '\\' -> "\\e";
            case '-' -> "\\-";
            case '\'' -> "\\(aq";
            case '"' -> "\\(dq";
            case '`' -> "\\(ga";
            case '~' -> "\\(ti";
            default -> c < 0x80 ? Character.toString(c) : "\\[u" + hex(c) + "]";
          });
    }
    return escaped.toString();
  }

  private static String hex(int c) {
    String digits = Strings.upper(Integer.toHexString(c));
    return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }
}

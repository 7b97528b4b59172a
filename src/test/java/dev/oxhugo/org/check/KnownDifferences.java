package dev.oxhugo.org.check;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The differences from Emacs that are meant, recognised by the text that a document shrinks to. */
final class KnownDifferences {
  private record Rule(String reason, String pattern) {}

  private static final List<Rule> KEPT =
      List.of(
          new Rule("Org before 9.7 sees a subscript in (_underlined_)", "[-('\"{]_\\S(?s:.*)_"),
          new Rule("Org tears a display formula apart", "(?s)(\\\\\\[|\\$\\$).*\n.*(\\\\]|\\$\\$)"),
          new Rule(
              "Org drops COMMENT from the start of a longer word", "(?m)^\\*+ .*COMMENT[^ \n]"),
          new Rule(
              "Org takes an inline task's keyword without a space after it",
              "(?m)^\\*{15,} +(TODO|DONE)(?! )"),
          new Rule(
              "Org lets a table take a #+tblfm: line from outside its item",
              "(?im)^[ \t]+[|+].*\n[ \t]*#\\+tblfm:"),
          new Rule(
              "Org reads an empty #+call: on into the next line", "(?im)^[ \t]*#\\+call:[ \t]*\n"),
          new Rule(
              "Org leaves a citation's part without a key out of its suffix",
              "\\[cite[^@]*@[^;]*;[^@;]*;"));
  private static final List<Rule> CHANGED_IN_96 =
      List.of(
          new Rule(
              "9.5 leaves blank lines out of a last, empty subheading",
              "(?m)^\\*{2,} .*\n[ \t]*\n"),
          new Rule("9.5 opens a dynamic block by another pattern", "(?im)^[ \t]*#\\+begin[: \t]"),
          new Rule("9.5 needs no end to an export snippet", "@@[-A-Za-z0-9]+:(?![^@]*@@)"),
          new Rule("9.5 limits emphasis to two lines", "([*/_+=~]).*\n.+\n(?s:.*)\\1"),
          new Rule("9.5 takes any CLOCK: line for a clock", "(?im)^[ \t]*CLOCK:"),
          new Rule(
              "9.5 keeps an inline task inside a list",
              "(?m)^[ \t]*([-+*]|\\d+[.)])\\s(?s:.*)^\\*{15,} "),
          new Rule(
              "9.5 lets a broken timestamp end a range",
              "[\\]>]--[\\[<](?!\\d{4}-\\d\\d-\\d\\d[ \\]>])"));

  private final boolean before96;

  KnownDifferences(String orgVersion) {
    before96 = orgVersion.matches("9\\.[0-5](\\D.*)?");
  }

  /** Our tree without what this Org does not record: 9.6 added a special block's parameters. */
  List<String> comparable(List<String> tree) {
    return before96
        ? tree.stream()
            .map(
                line ->
                    line.replaceFirst(
                        "^( *special-block .*?) parameters=\"(?:[^\"\\\\]|\\\\.)*+\"", "$1"))
            .toList()
        : tree;
  }

  @Nullable String reason(String shrunk) {
    String reason = first(KEPT, shrunk);
    return reason == null && before96 ? first(CHANGED_IN_96, shrunk) : reason;
  }

  private static @Nullable String first(List<Rule> rules, String text) {
    for (Rule rule : rules) {
      if (Pattern.compile(rule.pattern()).matcher(text).find()) {
        return rule.reason();
      }
    }
    return null;
  }
}

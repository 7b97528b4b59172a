package dev.oxhugo.reader;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the paragraphs, lists and blocks of one post. Each ends with a line feed. */
final class BlockGenerator {
  private static final int DEEPEST = 2;

  private final Dice dice;
  private final InlineGenerator text;

  BlockGenerator(Dice dice, InlineGenerator text) {
    this.dice = dice;
    this.text = text;
  }

  String blocks() {
    return blocks(0);
  }

  /** Something that {@code [[name]]} leads to. */
  String named(String name) {
    String keyword = "#+name: " + name + "\n";
    return switch (dice.below(8)) {
      case 0 -> keyword + table();
      case 1 -> keyword + source();
      case 2 -> keyword + figure();
      case 3 -> keyword + dice.oneOf(environment(), block("quote", text.words() + "\n"));
      case 4 -> "- <<" + name + ">> " + text.line() + "\n";
      default -> text.words() + " <<" + name + ">> " + text.line() + "\n";
    };
  }

  private String blocks(int depth) {
    return dice.several(2, dice.percent(80) ? "\n" : "", () -> anyBlock(depth));
  }

  private String anyBlock(int depth) {
    return switch (dice.below(depth < DEEPEST ? 26 : 18)) {
      case 0, 1 -> source();
      case 2 -> block("example", codeLines());
      case 3 -> dice.any("code-lines").replaceAll("(?m)^", ": ") + "\n";
      case 4, 5 -> table();
      case 6 -> figure();
      case 7 -> environment();
      case 8 -> displayMath();
      case 9 -> block("verse", dice.several(4, dice.oneOf("\n", "\n", "\n\n"), this::verse) + "\n");
      case 10 -> dice.oneOf("-----\n", "# unpublished\n", block("comment", "unpublished\n"));
      case 11 -> withAttributes();
      case 12 -> dice.percent(50) ? rawHtml() : marked();
      case 24 ->
          block(
              "details",
              block("summary", dice.percent(80) ? paragraph() : listing()) + paragraph());
      case 25 -> "#+attr_shortcode: :title " + dice.any("value") + "\n" + block("box", paragraph());
      case 18, 19, 20, 21 -> list(depth + 1);
      case 22 -> block("quote", blocks(depth + 1));
      case 23 -> block(dice.any("special-block"), blocks(DEEPEST));
      default -> paragraph();
    };
  }

  private static String block(String type, String contents) {
    String end = "#+end_" + type.split(" ", -1)[0] + "\n";
    // Org cannot nest a block in one of the same name.
    return contents.contains(end) ? contents : "#+begin_" + type + "\n" + contents + end;
  }

  private String paragraph() {
    String lines =
        dice.percent(8)
            ? text.twoLines()
            : dice.several(
                3,
                dice.percent(6) ? " \\\\\n" : dice.oneOf("\n", "\n", "\n", "\n\t"),
                text::notedLine);
    return lines + (dice.percent(6) ? "\n" + awkwardLine() : "") + "\n";
  }

  /** Text after an image or a link that has attributes, and so is a tag. */
  private String withAttributes() {
    String first =
        dice.percent(50) ? text.image() : "[[https://example.org][" + text.words() + "]]";
    return "\n#+attr_html: "
        + attributes()
        + "\n"
        + first
        + "\n"
        + text.words()
        + " "
        + paragraph()
        + "\n";
  }

  private String attributes() {
    return dice.several(2, " ", () -> dice.any("attribute") + " " + dice.any("value"));
  }

  private String rawHtml() {
    if (dice.percent(50)) {
      return block("export html", dice.any("html") + "\n");
    }
    return "\n" + dice.any("html-around").formatted(text.words() + " " + text.notedLine()) + "\n\n";
  }

  /** A block that joins the lines around it. */
  private String marked() {
    Supplier<String> line = () -> text.words() + " " + text.notedLine() + "\n";
    return line.get() + block("mark", line.get()) + line.get();
  }

  private String awkwardLine() {
    return dice.any("line-start") + dice.maybe(60, " " + text.words());
  }

  private String verse() {
    return dice.maybe(30, "  ") + (dice.percent(6) ? awkwardLine() : text.line());
  }

  private String list(int depth) {
    String bullet = dice.oneOf("- ", "- ", "+ ", "1. ", "1) ");
    boolean numbered = bullet.startsWith("1");
    boolean terms = !numbered && dice.percent(20);
    boolean boxes = !terms && dice.percent(12);
    String items =
        dice.several(
            3,
            dice.maybe(25, "\n"),
            () ->
                bullet
                    + (numbered ? dice.maybe(3, "[@9] ") : "")
                    + (boxes ? dice.oneOf("[ ] ", "[X] ", "[-] ") : "")
                    + (dice.percent(terms ? 90 : 2) ? text.phrase() + " :: " : "")
                    + (dice.percent(2) ? "\n" : item(depth))
                        .replaceAll("\n(?=.)", "\n" + " ".repeat(bullet.length())));
    // Two blank lines end the list, so that one of another type can follow.
    return (numbered && dice.percent(10) ? bullet + "[@7] " + text.words() + "\n" : "")
        + items
        + (depth == 1 ? "\n\n" : text.words() + "\n");
  }

  private String item(int depth) {
    String first = dice.percent(80) ? text.notedLine() + "\n" : paragraph();
    return switch (dice.below(8)) {
      case 0 -> first + dice.maybe(50, "\n") + blocks(depth);
      case 1 -> depth <= DEEPEST ? first + list(depth + 1) : first;
      default -> first;
    };
  }

  private String table() {
    int columns = 1 + dice.below(3);
    Supplier<String> row =
        () ->
            Stream.generate(this::cell)
                .limit(columns)
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    String head = "| " + (text.words() + " | ").repeat(columns).strip() + "\n";
    return caption() + head + dice.maybe(80, "|---|\n") + dice.several(2, "", row);
  }

  private String cell() {
    String cell = dice.percent(10) ? dice.oneOf("", "-", "a \\vert b") : text.notedLine();
    return cell.contains("|") ? text.words() : cell;
  }

  private String figure() {
    return caption()
        + dice.maybe(25, "#+attr_html: " + attributes() + "\n")
        + text.image()
        + "\n\n";
  }

  private String caption() {
    return dice.percent(40) ? "#+caption: " + text.notedLine() + "\n" : "";
  }

  private String source() {
    return (dice.percent(40) ? caption() : "")
        + dice.maybe(5, "#+attr_html: " + attributes() + "\n")
        + listing();
  }

  private String listing() {
    return block("src " + dice.any("language") + dice.maybe(10, " -n"), codeLines());
  }

  private String codeLines() {
    String lines = dice.several(2, "\n", () -> dice.any("code-lines"));
    return lines.replaceAll("(?m)^(?=.)", dice.maybe(40, "  ")) + "\n";
  }

  private String environment() {
    String name = dice.any("environment");
    return "\\begin{%s}\n%s\n\\end{%s}\n".formatted(name, texLines(), name);
  }

  private String displayMath() {
    String form = dice.oneOf("\\[ %s \\]", "$$%s$$", "\\[\n%s\n\\]", "$$\n%s\n$$");
    return dice.maybe(40, text.words() + dice.oneOf(" ", "\n"))
        + form.formatted(form.contains("\n") ? texLines() : dice.any("tex"))
        + "\n";
  }

  private String texLines() {
    return dice.any(dice.oneOf("tex", "tex-lines"));
  }
}

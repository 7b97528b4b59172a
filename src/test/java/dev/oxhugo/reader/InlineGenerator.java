package dev.oxhugo.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Writes the running text of one post. */
final class InlineGenerator {
  private static final String ZERO_WIDTH_SPACE = "\u200B";

  private final Dice dice;
  private final String key;
  private final Supplier<String> siteTargets;
  private final List<String> footnotes = new ArrayList<>();
  private int labels;

  /** {@code siteTargets} gives what this post can write between a link's first brackets. */
  InlineGenerator(Dice dice, String key, Supplier<String> siteTargets) {
    this.dice = dice;
    this.key = key;
    this.siteTargets = siteTargets;
  }

  /** The definitions of the footnotes used so far. */
  String footnotes() {
    return String.join("", footnotes);
  }

  String words() {
    return dice.several(4, " ", () -> dice.any("word"));
  }

  /** Text without links or footnotes, which fits wherever Org allows markup. */
  String phrase() {
    return dice.several(2, " ", () -> dice.percent(55) ? words() : markup());
  }

  String line() {
    if (dice.percent(10)) {
      return dice.several(4, "", this::cjk) + dice.any("cjk-stop");
    }
    return dice.several(3, dice.percent(3) ? "\t" : " ", this::piece)
        + dice.maybe(50, dice.any("stop"));
  }

  /** A line that may end in a footnote. */
  String notedLine() {
    return line() + (dice.percent(6) ? footnote() : "");
  }

  /** Two paragraphs: one with a radio target, and one that mentions it. */
  String radio() {
    String term = dice.oneOf("free monad ", "C++ ", "闭包 ") + key + "x";
    return "%s <<<%s>>> %s\n\n%s %s.\n".formatted(words(), term, words(), line(), term);
  }

  private String piece() {
    if (dice.percent(55)) {
      return words();
    }
    String piece = dice.percent(30) ? link() : markup();
    return dice.percent(25) ? dice.any("around").formatted(piece) : piece;
  }

  private String markup() {
    return switch (dice.below(10)) {
      case 0, 1, 2 -> emphasis("*/_+");
      case 3, 4 -> code();
      case 5, 6 -> math();
      case 7 -> dice.percent(70) ? dice.any("object") : snippets();
      default -> lookalike();
    };
  }

  /** No two footnotes of Markdown's own get one label, since a mark and a text would make one. */
  private String lookalike() {
    return dice.any("lookalike").replace("[^1]", "[^" + ++labels + "]");
  }

  /** Snippets that show nothing themselves, and leave text side by side that Org had apart. */
  private String snippets() {
    String around = dice.any("snippets");
    return around.formatted(lookalike(), dice.percent(50) ? lookalike() : dice.any("word"));
  }

  /** Markup that runs over the end of a line. */
  String twoLines() {
    String form =
        dice.oneOf(
            "*%s*", "/%s/", "+%s+", "_%s_", "=%s=", "\\(%s\\)", "[[https://example.org][%s]]");
    return words()
        + " "
        + form.formatted(
            words() + "\n" + dice.maybe(40, dice.any("line-start") + " ") + dice.any("word"));
  }

  private String emphasis(String markers) {
    String marker = String.valueOf(markers.charAt(dice.below(markers.length())));
    String others = markers.replace(marker, "");
    String inner =
        switch (dice.below(12)) {
          case 0, 1 -> others.length() > 1 ? emphasis(others) : words();
          case 2 -> code();
          case 3 -> math();
          case 4, 5 -> dice.any("edge").formatted(words());
          case 6 -> lookalike();
          default -> words();
        };
    return marker + dice.maybe(20, words() + " ") + inner + dice.maybe(20, " " + words()) + marker;
  }

  private String code() {
    String marker = dice.oneOf("=", "~");
    return marker + dice.any("code") + marker;
  }

  private String math() {
    return dice.oneOf("$%s$", "\\(%s\\)", "\\(%s\\)", "\\( %s \\)").formatted(dice.any("tex"));
  }

  /** Org sees markup in CJK text only between spaces, so writers put in ones that have no width. */
  private String cjk() {
    String marker = dice.oneOf("*", "/", "_", "+", "=", "~");
    String marked = marker + dice.several(2, "", () -> dice.any("cjk")) + marker;
    return dice.any("cjk")
        + switch (dice.below(8)) {
          case 0, 1 -> ZERO_WIDTH_SPACE + marked + ZERO_WIDTH_SPACE;
          case 2 -> " " + marked + " ";
          case 3 -> "\\(" + dice.any("tex") + "\\)";
          case 4 -> "[[" + siteTargets.get() + "][" + dice.any("cjk") + "]]";
          default -> "";
        };
  }

  private String link() {
    String link =
        switch (dice.below(12)) {
          case 0 -> dice.oneOf("%s", "<%s>").formatted(dice.any("address"));
          case 1, 2, 3 -> bracketed(dice.any("address"));
          case 4 -> bracketed("file:" + dice.any("attachment"));
          case 5 -> image();
          case 6 -> bracketed(dice.any("other-link"));
          default -> bracketed(siteTargets.get());
        };
    String marker = dice.maybe(8, dice.oneOf("*", "/"));
    // Org would end the emphasis within the link, and see no link.
    boolean cut =
        Pattern.compile("\\S\\Q" + marker + "\\E[-\\s.,:!?;'\")}\\[\\\\\u200B]")
            .matcher(link)
            .find();
    return cut ? link : marker + link + marker;
  }

  private String bracketed(String target) {
    if (dice.percent(20)) {
      return "[[" + target + "]]";
    }
    String description = dice.percent(60) ? dice.oneOf(words(), words(), "X") : phrase();
    // As Emacs does, so that the bracket does not end the link.
    return "[[%s][%s]]"
        .formatted(target, description + (description.endsWith("]") ? ZERO_WIDTH_SPACE : ""));
  }

  String image() {
    String file = dice.any("image");
    return dice.percent(15) && !file.contains(" ")
        ? "[[" + dice.any("address") + "][file:" + file + "]]"
        : "[[" + dice.oneOf("file:", "./") + file + "]]";
  }

  private String footnote() {
    if (dice.percent(35)) {
      return "[fn::" + phrase() + "]";
    }
    if (!footnotes.isEmpty() && dice.percent(20)) {
      return "[fn:" + key + "-0]";
    }
    String mark = "[fn:" + key + "-" + footnotes.size() + "]";
    String more =
        switch (dice.below(10)) {
          case 0 -> "\n" + words() + " " + line();
          case 1 -> "\n\n" + words() + " " + line();
          case 2 -> "\n- " + line() + "\n- " + line();
          case 3 -> "\n#+begin_src sh\n" + dice.any("code-lines") + "\n#+end_src";
          default -> "";
        };
    // Two blank lines would end the footnote, even inside a block.
    footnotes.add(mark + " " + line() + more.replace("\n\n\n", "\n\n") + "\n\n");
    return mark;
  }
}

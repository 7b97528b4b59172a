package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes code between backticks, or in the {@code highlight} shortcode. */
final class Fences {
  static final String DIVIDER = "<!--more-->";

  private static final char ZERO_WIDTH_SPACE = '\u200B';
  private static final int SHORTEST = 3;
  private static final int HIGHEST_FLOOR = 100;
  private static final Set<String> TRAILING_BLANKS_COUNT =
      Set.of("diff", "make", "makefile", "markdown", "md", "patch", "whitespace");

  private final Dialect dialect;

  /**
   * On ox-hugo's pages no fence is shorter than an earlier one, and the one after a fence in a
   * quote is longer. No reader sees that, so the bytes are kept.
   */
  private int floor = SHORTEST;

  Fences(Dialect dialect) {
    this.dialect = dialect;
  }

  void lowerFloor() {
    floor = SHORTEST;
  }

  /** Code as it can stand between backticks; null if Hugo would act on a part of it even there. */
  static @Nullable String shown(String code, String language, Dialect dialect, PageNeeds needs) {
    return !needs.isDivided() && code.contains(DIVIDER)
        ? null
        : dialect.shortcodesInCode().write(code, language);
  }

  /** What shows any code, though without colours. */
  static List<Piece> asHtml(Block.Listing listing) {
    List<Attribute> attributes =
        List.of(
            new Attribute("class", "language-" + listing.language()),
            new Attribute("data-lang", listing.language()));
    Pieces out = new Pieces().open("pre", listing.attributes()).open("code", attributes);
    String code = listing.text().substring(0, listing.text().length() - 1);
    return out.code(code, listing.language()).close("code").close("pre").list();
  }

  static boolean keepsTrailingBlanks(String code, String language) {
    return TRAILING_BLANKS_COUNT.contains(language)
        && (code.contains(" \n") || code.contains("\t\n"));
  }

  /** Code within a line shows its line ends as blanks, and a blank line would end its paragraph. */
  static String withoutBlankLines(String code) {
    for (int end = code.indexOf('\n'); end >= 0; end = code.indexOf('\n', end + 1)) {
      if (code.startsWith("\n", Strings.skipBlanks(code, end + 1))) {
        return Strings.collapse(code);
      }
    }
    return code;
  }

  /** The backticks only have to differ in number from each run of them inside. */
  static String span(String code) {
    if (code.indexOf('`') < 0) {
      return "`" + code + "`";
    }
    BitSet runs = new BitSet();
    for (int at = code.indexOf('`'); at >= 0; ) {
      int run = backticksAt(code, at);
      runs.set(run);
      at = code.indexOf('`', at + run);
    }
    String fence = "`".repeat(runs.nextClearBit(2));
    String padding = code.startsWith("`") || code.endsWith("`") ? " " : "";
    return fence + padding + code + padding + fence;
  }

  /** Takes the code as {@link #shown} gives it, and the block that holds the listing, if any. */
  String write(Block.Listing listing, String code, @Nullable Block holder) {
    if (!listing.fenced()) {
      return highlight(listing, code);
    }
    int length = floor;
    for (int at = code.indexOf("```"); at >= 0; ) {
      int run = backticksAt(code, at);
      boolean startsLine = Strings.skipBlanks(code, Strings.lineStart(code, at)) == at;
      length = startsLine ? Math.max(length, run + 1) : length;
      at = code.indexOf("```", Strings.lineEnd(code, at));
    }
    boolean quoted = holder instanceof Block.Quote quote && quote.alert().isEmpty();
    floor = Math.min(HIGHEST_FLOOR, quoted ? length + 1 : length);
    String fence = "`".repeat(length);
    boolean inItem = holder instanceof Block.Bullet || holder instanceof Block.Definition;
    String lines = inItem && !dialect.goldmark() ? withoutBullets(code) : code;
    return fence + listing.language() + info(listing) + "\n" + lines + fence;
  }

  private String info(Block.Listing listing) {
    if (listing.attributes().isEmpty() && listing.options().isEmpty()) {
      return "";
    }
    List<String> parts = new ArrayList<>();
    if (!listing.attributes().isEmpty()) {
      parts.add(Strand.attributes(dialect, listing.attributes(), Place.FENCE));
    }
    for (Block.Listing.Option option : listing.options()) {
      List<String> ranges = new ArrayList<>();
      for (String range : Strings.split(option.value(), ',')) {
        ranges.add("\"" + range + "\"");
      }
      boolean list = option.key().equals("hl_lines");
      parts.add(
          option.key() + "=" + (list ? "[" + String.join(",", ranges) + "]" : option.value()));
    }
    return " { " + String.join(", ", parts) + " }";
  }

  private static String highlight(Block.Listing listing, String code) {
    List<String> arguments = new ArrayList<>();
    String language = listing.orgLanguage();
    arguments.add(Shortcodes.isWord(language) ? language : Shortcodes.quote(language));
    List<String> options = new ArrayList<>();
    for (Block.Listing.Option option : listing.options()) {
      options.add(option.key() + "=" + option.value().replace(',', ' '));
    }
    if (!options.isEmpty()) {
      arguments.add(Shortcodes.quote(String.join(", ", options)));
    }
    return Shortcodes.call("highlight", false, arguments)
        + "\n"
        + code
        + Shortcodes.call("/highlight", false, List.of());
  }

  private static int backticksAt(String code, int start) {
    int end = start;
    while (code.startsWith("`", end)) {
      end++;
    }
    return end - start;
  }

  /**
   * Blackfriday takes a line of code that looks like an item for one, unless something precedes it.
   */
  private static String withoutBullets(String code) {
    StringBuilder out = new StringBuilder(code.length());
    for (int line = 0; line < code.length(); ) {
      int first = Strings.skipWhitespace(code, line);
      if (code.startsWith(" ", first + 1) && "-+*".indexOf(code.charAt(first)) >= 0) {
        out.append(ZERO_WIDTH_SPACE);
      }
      int next = Math.min(Strings.lineEnd(code, first) + 1, code.length());
      out.append(code, line, next);
      line = next;
    }
    return out.toString();
  }
}

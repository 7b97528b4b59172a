package dev.oxhugo.page.markdown.write;

import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import dev.oxhugo.text.Urls;

/** One character of a strand, with the questions that {@link Hazards} asks about its neighbours. */
record Spot(Strand strand, Strand.Stretch stretch, int at) {
  /** How far a question may look, which keeps a long paragraph linear. */
  private static final int FARTHEST = 2000;

  boolean startsAt(int distance, String text) {
    return strand.text().startsWith(text, at + distance);
  }

  boolean hook() {
    return strand.dialect.mathHook().getAsBoolean();
  }

  /** Asked of the second brace. */
  boolean opensShortcode() {
    if (strand.at(at - 1) != '{' || strand.isReplaced(at - 1)) {
      return false;
    }
    int next = strand.writtenFrom(at + 1);
    Ink ink = strand.inkAt(at + 1);
    return next == '%'
        || (next == '<' && ink != Ink.PROSE && ink != Ink.LITERAL && ink != Ink.ATTRIBUTE);
  }

  /** Whether a browser would see a tag or a character reference. */
  boolean opensHtml() {
    return strand.at(at) == '<'
        ? HtmlSyntax.opensTag(strand.text(), at)
        : opensReference() || HtmlSyntax.opensLegacyReference(strand.text(), at);
  }

  private boolean opensReference() {
    return HtmlSyntax.opensReference(strand.text(), at);
  }

  /** Goldmark takes only a whole tag for HTML, so a lone {@code a<b} needs nothing. */
  boolean opensInlineHtml() {
    if (!strand.dialect.goldmark()) {
      return false;
    }
    if (strand.at(at) == '&') {
      return opensReference();
    }
    if (!opensHtml()) {
      return startsAt(0, "<<");
    }
    int end = at + 2;
    while (Chars.isAsciiAlnum(strand.at(end)) || "-+.".indexOf(strand.at(end)) >= 0) {
      end++;
    }
    return " \n/>:@".indexOf(strand.at(end)) >= 0 && isAhead('>', end);
  }

  boolean endsBlankLine() {
    int before = at - 1;
    while (Chars.isBlank(strand.at(before))) {
      before--;
    }
    return strand.at(before) == '\n' && !strand.isReplaced(before);
  }

  /** Whether the same character stands anywhere else. */
  boolean hasTwin() {
    return strand.text().indexOf(strand.at(at)) != strand.text().lastIndexOf(strand.at(at));
  }

  /** Asked of a backslash, which at the end of a line would break it. */
  boolean escapesNext() {
    char next = strand.at(Strings.skipBlanks(strand.text(), at + 1));
    return next == '\n' || at + 1 == stretch.end() || Chars.isAsciiPunctuation(strand.at(at + 1));
  }

  /** Whether it starts a word of its own piece, or ends a word or a sentence there. */
  boolean isAtEdgeOfWord() {
    char before = at > stretch.start() ? strand.at(at - 1) : ' ';
    char after = at + 1 < stretch.end() ? strand.at(at + 1) : ' ';
    return Chars.isSpace(before)
        ? isVisible(after)
        : isVisible(before) && (Chars.isSpace(after) || ".!?".indexOf(after) >= 0);
  }

  boolean startsMarkdownLine() {
    return strand.at(at - 1) == '\n' && stretch.places().contains(Place.MARKDOWN);
  }

  boolean isLoneBracket() {
    return strand.loneBrackets.get(at);
  }

  /** The text of a link counts too, and Hugo 0.111 looks at all of an item's first paragraph. */
  boolean opensCheckbox() {
    return strand.at(at + 2) == ']'
        && " \txX".indexOf(strand.at(at + 1)) >= 0
        && strand.inkAt(at + 1).isText()
        && stretch.places().contains(Place.MARKDOWN);
  }

  /** Goldmark makes a link of it by itself, and takes in nothing that follows. */
  boolean isAroundAddressThatStandsFree() {
    String text = strand.text();
    int opening = text.lastIndexOf('<', at);
    int after = text.indexOf('>', at) + 1;
    int pastStop = ".,!?:".indexOf(strand.at(after)) >= 0 ? after + 1 : after;
    return " \n(".indexOf(strand.at(opening - 1)) >= 0
        && Chars.isBlankOrNewline(strand.at(pastStop))
        && text.lastIndexOf('[', opening) < 0;
  }

  /** Asked of a colon: whether Goldmark would make a link of the address around it. */
  boolean isInAddress() {
    return startsAt(0, "://")
        && stretch.places().contains(Place.MARKDOWN)
        && !stretch.places().contains(Place.LINK_TEXT);
  }

  /**
   * That link would have our escapes or a closing quote in it, or what Hugo's link hook fails on: a
   * stray percent sign, or FTP.
   */
  boolean isInSpoiltAddress() {
    if (!isInAddress()) {
      return false;
    }
    int end = at;
    while (end < at + FARTHEST && isVisible(strand.at(end))) {
      end++;
    }
    String rest = strand.text().substring(at, end);
    return startsAt(-3, "ftp")
        || rest.contains("'")
        || rest.contains("&")
        || rest.contains("*")
        || !Urls.withoutStrayPercents(rest).equals(rest);
  }

  boolean opensImage() {
    Ink next = strand.at(at + 1) == '[' ? strand.inkAt(at + 1) : Ink.RAW;
    return next.isText() || next == Ink.MARKUP;
  }

  /** In the text of a link, the bracket must stay for its partner. */
  boolean endsUnmeantLinkText() {
    return startsAt(0, "](") && !stretch.places().contains(Place.LINK_TEXT);
  }

  boolean followsBracket() {
    return strand.at(at - 1) == ']' && strand.inkAt(at - 1).isText();
  }

  /** Some writers type Markdown's own links, and rely on them. {@code f[0](x)} is none. */
  boolean makesUnmeantLink() {
    if (!followsBracket()) {
      return false;
    }
    if (stretch.ink() != Ink.PROSE || stretch.places().contains(Place.LINK_TEXT)) {
      return true;
    }
    int start = Strings.skipWhitespace(strand.text(), at + 1);
    if (start < strand.length() && strand.inkAt(start) != Ink.PROSE) {
      // Org takes a web address for a link of its own, and a snippet may give one too.
      return !(strand.at(start) == '<' && strand.inkAt(start + 1) == Ink.ADDRESS)
          && strand.inkAt(start) != Ink.RAW;
    }
    int end = start;
    while (end < strand.length()
        && end < at + FARTHEST
        && strand.at(end) != ')'
        && strand.inkAt(end) == Ink.PROSE) {
      end++;
    }
    String target = Strings.trim(strand.text().substring(start, end));
    boolean typed =
        target.contains("/")
            || target.startsWith("#")
            || target.startsWith("{{")
            || (target.contains(".") && !target.contains(" "));
    return !typed;
  }

  /** Hugo takes shortcodes out before it reads a table, so their pipes stay. */
  boolean isBarePipe() {
    String before = strand.text().substring(Math.max(0, at - FARTHEST), at);
    int shortcode = Math.max(before.lastIndexOf("{{<"), before.lastIndexOf("{{%"));
    boolean inShortcode =
        shortcode > before.lastIndexOf("}}") && !before.startsWith("/*", shortcode + 3);
    return !inShortcode && !before.endsWith("\\");
  }

  /** Hashes that end a heading only mark its end. */
  boolean closesHeading() {
    if (at > 0 && !Chars.isBlank(strand.at(at - 1))) {
      return false;
    }
    int end = at;
    while (strand.at(end) == '#') {
      end++;
    }
    end = Strings.skipBlanks(strand.text(), end);
    Ink next = strand.inkAt(end);
    return end == strand.length() || next == Ink.HEADING_ID || next == Ink.DERIVABLE_ID;
  }

  /** Braces that end a heading would be its attributes. */
  boolean closesAttributes() {
    int open = strand.text().lastIndexOf('{', at);
    return Strings.skipBlanks(strand.text(), at + 1) == strand.length()
        && open >= 0
        && BlockStarts.opensAttributes(strand.text(), open);
  }

  /** What Goldmark would make a curly quote, a dash, an ellipsis or a guillemet of. */
  boolean isTypography() {
    char c = strand.at(at);
    return strand.dialect.goldmark()
        && strand.dialect.site().typographer()
        && switch (c) {
          case '\'', '"' -> true;
          case '.' -> startsAt(-1, "...");
          default -> at > stretch.start() && strand.at(at - 1) == c;
        };
  }

  boolean opensPassthrough() {
    return strand.dialect.site().passthrough().opensAt(strand.text(), at)
        || strand.dialect.math().opensAt(strand.text(), at);
  }

  boolean isBlackfridaySign() {
    String text = strand.text();
    return !strand.dialect.goldmark()
        && (Strings.startsWithIgnoreCase(text, at, "(c)")
            || Strings.startsWithIgnoreCase(text, at, "(r)")
            || Strings.startsWithIgnoreCase(text, at, "(tm)"));
  }

  /** Whether a character follows that will be written as it is. */
  private boolean isAhead(char wanted, int from) {
    for (int next = from; next < Math.min(strand.length(), from + FARTHEST); next++) {
      if (strand.at(next) == wanted && strand.inkAt(next) != Ink.PROSE) {
        return true;
      }
    }
    return false;
  }

  private static boolean isVisible(char c) {
    return c > ' ' && c != 0x7F && !Flanking.isWhitespace(c);
  }
}

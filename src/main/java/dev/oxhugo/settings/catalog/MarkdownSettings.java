package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.BlockProperties;
import dev.oxhugo.settings.type.ChoiceType;
import dev.oxhugo.settings.type.CollectionTypes;
import dev.oxhugo.settings.type.ScalarTypes;
import dev.oxhugo.settings.type.ValueType;
import java.util.List;
import java.util.Map;

/** Settings for the Markdown of pages. */
public final class MarkdownSettings {
  /** A way to get a heading's anchor. */
  public enum AnchorFunction {
    PAGE_OR_BUNDLE_NAME,
    CUSTOM_ID,
    ID,
    HEADING_SLUG,
    MD5
  }

  /** How math is written. AUTO follows the site's Hugo configuration. */
  public enum MathStyle {
    AUTO,
    ESCAPED,
    PASSTHROUGH
  }

  /** How links to pages and images are written. */
  public enum LinkStyle {
    SHORTCODE,
    MARKDOWN
  }

  public static final Setting<Boolean> GOLDMARK =
      Setting.flag("goldmark", true, "Write for Goldmark; if false, for Blackfriday.")
          .withVariable("org-hugo-goldmark")
          .withKeyword("HUGO_GOLDMARK")
          .inherited();

  public static final Setting<String> FOOTER =
      Setting.text("footer", "", "Markdown to append to each page.")
          .withVariable("org-hugo-footer");

  public static final Setting<Boolean> PRESERVE_FILLING =
      Setting.flag("preserve-filling", true, "Keep the line breaks within paragraphs.")
          .withVariable("org-hugo-preserve-filling")
          .withKeyword("HUGO_PRESERVE_FILLING")
          .inherited();

  public static final Setting<Boolean> DELETE_TRAILING_WS =
      Setting.flag("delete-trailing-ws", true, "Remove white space at the ends of lines.")
          .withVariable("org-hugo-delete-trailing-ws")
          .withKeyword("HUGO_DELETE_TRAILING_WS")
          .inherited();

  public static final Setting<Boolean> USE_CODE_FOR_KBD =
      Setting.flag("use-code-for-kbd", false, "Write `~code~` as `<kbd>`.")
          .withVariable("org-hugo-use-code-for-kbd")
          .withKeyword("HUGO_USE_CODE_FOR_KBD");

  public static final Setting<Integer> LEVEL_OFFSET =
      Setting.of(
              "level-offset",
              ScalarTypes.COUNT,
              1,
              "Added to each heading's level, so that 1 makes the top ones `##`.")
          .withKeyword("HUGO_LEVEL_OFFSET");

  public static final Setting<Boolean> HEADLINE_ANCHOR =
      Setting.flag("headline-anchor", true, "Write `{#anchor}` after each heading.")
          .withVariable("org-hugo-headline-anchor");

  public static final Setting<List<AnchorFunction>> ANCHOR_FUNCTIONS =
      Setting.of(
              "anchor-functions",
              new CollectionTypes.ChoicesType<>(
                  AnchorFunction.values(),
                  "page-or-bundle-name org-hugo-get-page-or-bundle-name",
                  "custom-id org-hugo-get-custom-id",
                  "id org-hugo-get-id",
                  "heading-slug org-hugo-get-heading-slug",
                  "md5 org-hugo-get-md5"),
              List.of(
                  AnchorFunction.PAGE_OR_BUNDLE_NAME,
                  AnchorFunction.CUSTOM_ID,
                  AnchorFunction.HEADING_SLUG,
                  AnchorFunction.MD5),
              "The first of these that gives a result makes a heading's anchor.")
          .withVariable("org-hugo-anchor-functions");

  public static final Setting<Boolean> UNIQUE_ANCHORS =
      Setting.flag("unique-anchors", false, "Number repeated anchors: `setup`, `setup-1`.");

  public static final Setting<String> CONTAINER_ELEMENT =
      Setting.text(
              "container-element", "", "An HTML element to wrap each top heading and its text in.")
          .withVariable("org-hugo-container-element")
          .withKeyword("HTML_CONTAINER")
          .inherited();

  public static final Setting<String> HTML_CONTAINER_CLASS =
      Setting.text("html-container-class", "", "A further class for that element.")
          .withKeyword("HTML_CONTAINER_CLASS")
          .inherited();

  public static final Setting<String> HTML_DOCTYPE =
      Setting.text(
              "html-doctype",
              "xhtml-strict",
              "Unless it names XHTML, `<br>` and `<img>` have no closing slash.")
          .withVariable("org-html-doctype")
          .withKeyword("HTML_DOCTYPE");

  public static final Setting<Boolean> HTML_CONTAINER_NESTED =
      Setting.flag("html-container-nested", false, "Use that element for deeper headings too.")
          .withKeyword("HTML_CONTAINER_NESTED")
          .inherited();

  public static final Setting<Boolean> CODE_FENCE =
      Setting.flag(
              "code-fence", true, "Write code in fences; if false, in the `highlight` shortcode.")
          .withKeyword("HUGO_CODE_FENCE")
          .inherited();

  public static final Setting<Map<String, String>> SYNTAX_HIGHLIGHTING_LANGS =
      Setting.of(
              "syntax-highlighting-langs",
              CollectionTypes.TEXT_TABLE,
              Map.of(
                  "conf",
                  "cfg",
                  "conf-space",
                  "cfg",
                  "conf-toml",
                  "toml",
                  "ipython",
                  "python",
                  "jupyter-python",
                  "python"),
              "Hugo's names for the languages of source blocks.")
          .withVariable("org-blackfriday-syntax-highlighting-langs");

  public static final Setting<Boolean> ESCAPE_SHORTCODES =
      Setting.flag(
          "escape-shortcodes",
          true,
          "Have Hugo show shortcodes in code; if false, it runs them in most languages.");

  public static final Setting<List<String>> PAIRED_SHORTCODES =
      Setting.of(
              "paired-shortcodes",
              CollectionTypes.WORDS,
              List.of(),
              "Special blocks to write as shortcodes; a leading `%` marks Markdown contents.")
          .withVariable("org-hugo-paired-shortcodes")
          .withKeyword("HUGO_PAIRED_SHORTCODES", Setting.Repeat.JOINED)
          .inherited();

  public static final Setting<Map<String, BlockProperties>> SPECIAL_BLOCK_TYPE_PROPERTIES =
      Setting.of(
              "special-block-type-properties",
              new BlockProperties.TableType(),
              Map.of(
                  "audio",
                  new BlockProperties(true, false, false),
                  "katex",
                  new BlockProperties(true, false, false),
                  "mark",
                  new BlockProperties(false, true, true),
                  "tikzjax",
                  new BlockProperties(true, false, false),
                  "video",
                  new BlockProperties(true, false, false)),
              "Special blocks whose contents are raw, or that swallow the space around them.")
          .withVariable("org-hugo-special-block-type-properties");

  public static final Setting<Boolean> ALERTS =
      Setting.flag(
          "alerts",
          false,
          "Write note, tip, important, warning and caution blocks as `> [!NOTE]`.");

  public static final Setting<Boolean> MEDIA_PLAYERS =
      Setting.flag(
          "media-players", false, "Make a player of a bare link to an mp4, webm, mp3 or ogg file.");

  public static final Setting<Boolean> QUOTE_CAPTIONS =
      Setting.flag("quote-captions", false, "Write the captions of quote blocks.");

  public static final Setting<Boolean> CAPTION_NUMBERS =
      Setting.flag(
          "caption-numbers",
          true,
          "Start captions with \"Figure 1:\", \"Table 1:\" or \"Code Snippet 1:\".");

  public static final Setting<Boolean> TOC_NAV =
      Setting.flag("toc-nav", false, "Put tables of contents in a `<nav>`, not a `<div>`.");

  public static final Setting<Map<String, String>> BLOCKS =
      Setting.of(
          "blocks",
          CollectionTypes.TEXT_TABLE,
          Map.of(),
          "Special blocks, source languages and drawers, each with its template.");

  public static final Setting<MathStyle> MATH =
      Setting.of(
          "math",
          new ChoiceType<>(MathStyle.values(), "auto", "escaped", "passthrough"),
          MathStyle.AUTO,
          "Whether math is escaped for Markdown; `auto` follows Hugo's configuration.");

  public static final Setting<LinkStyle> LINK_STYLE =
      Setting.of(
          "link-style",
          new ChoiceType<>(LinkStyle.values(), "shortcode relref", "markdown"),
          LinkStyle.SHORTCODE,
          "With `markdown`, write plain links and images, not `relref` and `figure`.");

  public static final Setting<Boolean> LINK_DESC_INSERT_TYPE =
      Setting.flag(
              "link-desc-insert-type",
              false,
              "Describe a bare link to a table, figure or listing as \"Table 1\", not \"1\".")
          .withVariable("org-hugo-link-desc-insert-type");

  public static final Setting<Map<String, String>> LINKS =
      Setting.of(
          "links",
          CollectionTypes.TEXT_TABLE,
          Map.of(),
          "Link types of your own, each with its template.");

  /**
   * Facts needed for compatibility: the default holds the GNU packages for which ox-hugo, given a
   * link to each, wrote an address under gnu.org/software.
   */
  public static final Setting<List<String>> INFO_GNU_SOFTWARE =
      Setting.of(
              "info-gnu-software",
              CollectionTypes.WORDS,
              ValueType.words(
                  """
                  3dldf a2ps acct anubis artanis aspell auctex autoconf autoconf-archive autogen
                  automake barcode bash bc binutils bison bool ccd2cue ccrtp cflow cgicc chess cim
                  classpath clisp combine commoncpp complexity coreutils cpio cppi cssc datamash ddd
                  ddrescue dejagnu denemo dico diction diffutils direvent easejs ed electric emms
                  enscript fdisk ferret findutils fontutils freeipmi freetalk g-golf gama gawk gcal
                  gcc gcl gdb gdbm gengen gengetopt gettext gforth ggradebook ghostscript gift gimp
                  glpk global gmp gnash gnats gnu-c-manual gnuastro gnubg gnucap gnucash gnucobol
                  gnugo gnuit gnulib gnun gnunet gnupg gnupod gnuradio gnutls goptical gperf gprolog
                  grep groff grub gsasl gsl gsrc gss gtypist guile guile-gnome guile-ncurses
                  guile-opengl guile-rpc guile-sdl guix gv gvpe gwl gzip hello help2man hurd
                  hyperbole icecat idutils indent inetutils jacal jwhois kawa less libc libcdio
                  libextractor libgcrypt libiconv libidn libmatheval libmicrohttpd libtasn1 libtool
                  libunistring lightning lilypond liquidwar6 m4 mailman mailutils make marst mcron
                  mcsim mdk mediagoblin melting mes mifluz mit-scheme moe motti mpc mpfr mtools nano
                  ncurses nettle ocrad octave oleo parallel parted patch pcb pexec pies plotutils
                  poke proxyknife pspp pth r radius rcs readline recutils rottlog rush screen sed
                  serveez sharutils shepherd shishi shtool smalltalk social solfege spell sqltutor
                  src-highlite stow superopt swbis tar termcap termutils teseq texinfo texmacs time
                  unifont units unrtf uucp vc-dwim vcdimager vera wdiff websocket4j wget which
                  xboard xlogmaster xnee xorriso zile"""),
              "The manuals whose `info:` links lead to gnu.org/software.")
          .withVariable("org-hugo-info-gnu-software");

  static final List<Setting<?>> ALL =
      List.of(
          GOLDMARK,
          FOOTER,
          PRESERVE_FILLING,
          DELETE_TRAILING_WS,
          USE_CODE_FOR_KBD,
          LEVEL_OFFSET,
          HEADLINE_ANCHOR,
          ANCHOR_FUNCTIONS,
          UNIQUE_ANCHORS,
          CONTAINER_ELEMENT,
          HTML_CONTAINER_CLASS,
          HTML_CONTAINER_NESTED,
          HTML_DOCTYPE,
          CODE_FENCE,
          SYNTAX_HIGHLIGHTING_LANGS,
          ESCAPE_SHORTCODES,
          PAIRED_SHORTCODES,
          SPECIAL_BLOCK_TYPE_PROPERTIES,
          ALERTS,
          MEDIA_PLAYERS,
          QUOTE_CAPTIONS,
          CAPTION_NUMBERS,
          TOC_NAV,
          BLOCKS,
          MATH,
          LINK_STYLE,
          LINK_DESC_INSERT_TYPE,
          LINKS,
          INFO_GNU_SOFTWARE);

  private MarkdownSettings() {}
}

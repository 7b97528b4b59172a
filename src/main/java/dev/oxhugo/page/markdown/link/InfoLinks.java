package dev.oxhugo.page.markdown.link;

import dev.oxhugo.org.tree.Link;
import dev.oxhugo.page.markdown.context.PageContext;
import dev.oxhugo.page.markdown.write.Address;
import dev.oxhugo.page.markdown.write.Attribute;
import dev.oxhugo.page.markdown.write.Piece;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes {@code info:manual#Node} as a link to the manual's copy on the web. */
final class InfoLinks {
  /**
   * The manuals that come with Emacs. Facts needed for compatibility: these are the names for which
   * ox-hugo on Org 9.6, given a link to each, wrote an address in Emacs's folder on gnu.org.
   */
  private static final List<String> WITH_EMACS =
      Strings.words(
          """
          ada-mode auth autotype bovine calc ccmode cl dbus dired-x ebrowse ede ediff edt efaq
          efaq-w32 eglot eieio eintr elisp emacs emacs-gnutls emacs-mime epa erc ert eshell eudc eww
          flymake forms gnus htmlfontify ido idlwave info mairix-el message mh-e modus-themes
          newsticker nxml-mode octave-mode pcl-cvs pgg rcirc reftex remember sasl sc semantic ses
          sieve smtpmail speedbar srecode todo-mode tramp transient url use-package vhdl-mode vip
          viper vtable widget wisent woman
          """);

  private static final String GNU = "https://www.gnu.org/";
  private static final String TOP = "Top";

  private InfoLinks() {}

  /** A node of a manual. Org parts the two names by a hash or by colons. */
  private record InfoNode(String manual, String name) {
    static InfoNode of(String path) {
      List<String> parts = Strings.split(path.replaceFirst("[#:]:?", "\n"), '\n');
      String manual = Strings.trim(parts.get(0));
      String name = parts.size() > 1 ? Strings.trim(parts.get(1)) : "";
      return new InfoNode(manual.isEmpty() ? "dir" : manual, name.isEmpty() ? TOP : name);
    }

    String label() {
      return capitalized(manual) + " Info" + (name.equals(TOP) ? "" : ": " + name);
    }

    /** Tells a reader how to open the node in Emacs. */
    Attribute tooltip() {
      return new Attribute("title", "Emacs Lisp: (info \"(" + manual + ") " + name + "\")");
    }
  }

  static List<Piece> render(PageContext page, Link link, List<Piece> description) {
    InfoNode node = InfoNode.of(link.path());
    List<Piece> label = LinkRenderer.or(description, node.label());
    String url = address(node.manual, node.name, page.settings);
    if (url != null) {
      return List.of(
          new Piece.Hyperlink(
              new Address.Url(url), label, Piece.Hyperlink.Form.MARKDOWN, List.of(node.tooltip())));
    }
    page.warn(
        ProblemKind.BROKEN_LINK,
        link,
        "no address is known for the manual `"
            + node.manual
            + "`, so the page shows no link; link to its web page, or add it to info-gnu-software");
    return label;
  }

  private static @Nullable String address(String manual, String node, Settings settings) {
    if (manual.equals("dir")) {
      return GNU + "manual/manual.html";
    }
    if (manual.equals("org")) {
      return "https://orgmode.org/manual/" + fileOf(node);
    }
    if (WITH_EMACS.contains(manual)) {
      return GNU + "software/emacs/manual/html_node/" + manual + "/" + fileOf(node);
    }
    return settings.get(MarkdownSettings.INFO_GNU_SOFTWARE).contains(manual)
        ? GNU + "software/" + manual + "/manual/html_node/" + fileOf(node)
        : null;
  }

  /** By the rules in "HTML Xref Node Name Expansion" in Texinfo's manual. */
  private static String fileOf(String node) {
    if (node.equals(TOP)) {
      return "index.html";
    }
    String name = Strings.collapse(node);
    StringBuilder file = new StringBuilder(Chars.isDigit(name.charAt(0)) ? "g_t" : "");
    for (int c : name.codePoints().toArray()) {
      if (Chars.isAsciiAlnum(c)) {
        file.append((char) c);
      } else {
        file.append(c == ' ' ? "-" : String.format("_%04x", c));
      }
    }
    return file + ".html";
  }

  private static String capitalized(String name) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      boolean inWord = at > 0 && Chars.isAlnum(name.charAt(at - 1));
      char c = name.charAt(at);
      out.append(inWord ? Character.toLowerCase(c) : Character.toUpperCase(c));
    }
    return out.toString();
  }
}

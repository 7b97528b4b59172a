package dev.oxhugo.page.markdown.link;

import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders {@code info:manual#node} links as links to the manuals on the web. */
final class InfoLinks {
  /** The manuals that ship with Emacs. */
  private static final Set<String> EMACS_MANUALS =
      Set.copyOf(
          Strings.words(
              """
      ada-mode auth autotype bovine calc ccmode cl dbus dired-x ebrowse ede ediff edt efaq efaq-w32 eglot
      eieio eintr elisp emacs emacs-gnutls emacs-mime epa erc ert eshell eudc eww flymake forms gnus
      htmlfontify idlwave ido info mairix-el message mh-e modus-themes newsticker nxml-mode octave-mode
      pcl-cvs pgg rcirc reftex remember sasl sc semantic ses sieve smtpmail speedbar srecode todo-mode
      tramp transient url use-package vhdl-mode vip viper vtable widget wisent woman"""));

  private InfoLinks() {}

  static String markdown(String path, @Nullable String description, Settings settings) {
    List<String> parts = Strings.split(path.replace("::", "#"), '#');
    String manual = parts.get(0);
    String node = parts.size() > 1 ? parts.get(1) : "Top";
    String label =
        description != null
            ? description
            : capitalized(manual) + " Info" + (node.equals("Top") ? "" : ": " + node);
    return "["
        + label
        + "]("
        + address(manual, node, settings)
        + " \"Emacs Lisp: (info \\\"("
        + manual
        + ") "
        + node.replace("\"", "\\\"")
        + "\\\")\")";
  }

  private static String address(String manual, String node, Settings settings) {
    String page = (node.equals("Top") ? "index" : pageName(node)) + ".html";
    if (manual.equals("org")) {
      return "https://orgmode.org/manual/" + page;
    }
    if (EMACS_MANUALS.contains(manual)) {
      return "https://www.gnu.org/software/emacs/manual/html_node/" + manual + "/" + page;
    }
    if (settings.get(MarkdownSettings.INFO_GNU_SOFTWARE).contains(manual)) {
      return "https://www.gnu.org/software/" + manual + "/manual/html_node/" + page;
    }
    return manual.equals("dir") ? "https://www.gnu.org/manual/manual.html" : manual + ".html";
  }

  /** Texinfo's rule for naming the page of a node. */
  private static String pageName(String node) {
    StringBuilder out = new StringBuilder();
    for (int c : Strings.collapse(node).codePoints().toArray()) {
      String hex = Integer.toHexString(c);
      out.append(
          c == ' '
              ? "-"
              : Chars.isAsciiAlnum(c)
                  ? Character.toString(c)
                  : "_" + "0".repeat(Math.max(0, 4 - hex.length())) + hex);
    }
    return (out.length() > 0 && Chars.isDigit(out.charAt(0)) ? "g_t" : "") + out;
  }

  private static String capitalized(String name) {
    StringBuilder out = new StringBuilder(Strings.lower(name));
    for (int at = 0; at < out.length(); at++) {
      if (at == 0 || !Chars.isAlnum(out.charAt(at - 1))) {
        out.setCharAt(at, Character.toUpperCase(out.charAt(at)));
      }
    }
    return out.toString();
  }
}

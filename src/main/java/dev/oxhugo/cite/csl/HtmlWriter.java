package dev.oxhugo.cite.csl;

import dev.oxhugo.cite.bib.FieldMarkup;
import dev.oxhugo.cite.csl.citeproc.CslToken;
import dev.oxhugo.cite.csl.citeproc.CslToken.Phrase;
import dev.oxhugo.org.tree.ExportSnippet;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Writes tokens in the HTML of Emacs's citeproc, so that a site's style sheet still fits. */
final class HtmlWriter {
  /** A noncharacter that is never written. */
  static final String INVISIBLE = "\ufdef";

  private static final List<String> SCHEMES = List.of("http://", "https://", "ftp://");

  private final boolean inMarkdown;
  private final Span span;
  private final List<Inline> objects = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();
  private final List<FieldMarkup> open = new ArrayList<>();
  private final Set<FieldMarkup> marked = EnumSet.noneOf(FieldMarkup.class);
  private boolean inLink;

  private HtmlWriter(boolean inMarkdown, Span span) {
    this.inMarkdown = inMarkdown;
    this.span = span;
  }

  /** For a paragraph, where Hugo reads the text between tags as Markdown. */
  static List<Inline> inline(List<CslToken> tokens, Span span) {
    HtmlWriter writer = new HtmlWriter(true, span);
    tokens.forEach(writer::write);
    writer.flush();
    return writer.objects;
  }

  /** For a block of HTML. */
  static String block(List<CslToken> tokens, Span span) {
    HtmlWriter writer = new HtmlWriter(false, span);
    tokens.forEach(writer::write);
    writer.format(Set.of());
    return writer.out.toString();
  }

  private void write(CslToken token) {
    if (token instanceof Phrase text) {
      write(text);
    } else if (token instanceof CslToken.Display part && !inMarkdown) {
      tag(part.opens() ? "<div class=\"csl-" + part.name() + "\">" : "</div>");
    } else if (token instanceof CslToken.Tag tag) {
      tag(tag.html());
    } else if (token instanceof CslToken.OrgObject org) {
      flush();
      objects.add(org.object());
    } else if (token instanceof CslToken.Mark mark) {
      if (mark.opens()) {
        marked.add(mark.kind());
      } else {
        marked.remove(mark.kind());
      }
    }
  }

  private void write(Phrase token) {
    String text = token.text().replace(INVISIBLE, "");
    if (text.isEmpty()) {
      return;
    }
    format(formats(token.formats()));
    String address =
        switch (token.role()) {
          case DOI -> text.contains("://") ? text : "https://doi.org/" + text;
          case URL -> text;
          default -> "";
        };
    boolean links =
        !inLink
            && SCHEMES.stream()
                .anyMatch(scheme -> Strings.startsWithIgnoreCase(address, 0, scheme));
    out.append(links ? "<a href=\"" + attribute(address) + "\">" : "");
    escape(text);
    out.append(links ? "</a>" : "");
  }

  private Set<FieldMarkup> formats(Set<FieldMarkup> styled) {
    Set<FieldMarkup> formats = EnumSet.noneOf(FieldMarkup.class);
    formats.addAll(marked);
    formats.remove(FieldMarkup.NO_CASE);
    for (FieldMarkup format : styled) {
      if (format == FieldMarkup.ITALIC && marked.contains(format)) {
        // Italics within italics are upright.
        formats.remove(format);
      } else if (format != Tokens.NAME) {
        formats.add(format);
      }
    }
    return formats;
  }

  private void format(Set<FieldMarkup> wanted) {
    while (!wanted.containsAll(open)) {
      out.append(open.remove(open.size() - 1).closingTag());
    }
    for (FieldMarkup kind : wanted) {
      if (!open.contains(kind)) {
        open.add(kind);
        out.append(kind.openingTag());
      }
    }
  }

  private void tag(String html) {
    format(Set.of());
    inLink = html.startsWith("<a ") || (inLink && !html.equals("</a>"));
    out.append(html);
  }

  private void flush() {
    format(Set.of());
    if (out.length() > 0) {
      objects.add(new ExportSnippet(span, 0, "html", out.toString()));
      out.setLength(0);
    }
  }

  /** Keeps the text from becoming a tag, a shortcode or Markdown. */
  private void escape(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char before = out.length() == 0 ? ' ' : out.charAt(out.length() - 1);
      boolean special =
          "&<>".indexOf(c) >= 0
              || (c == '{' && before == '{')
              || (inMarkdown && ("*_`|\\".indexOf(c) >= 0 || (c == '(' && before == ']')));
      if (special) {
        out.append("&#").append((int) c).append(';');
      } else {
        out.append(c == '\n' ? ' ' : c);
      }
    }
  }

  private static String attribute(String address) {
    StringBuilder encoded = new StringBuilder();
    for (int at = 0; at < address.length(); at++) {
      char c = address.charAt(at);
      if (c <= ' ' || "\"<>{}|".indexOf(c) >= 0) {
        encoded.append(c < 16 ? "%0" : "%").append(Strings.upper(Integer.toHexString(c)));
      } else {
        encoded.append(c);
      }
    }
    return encoded.toString();
  }
}

package dev.oxhugo.cite.csl;

import dev.oxhugo.cite.csl.citeproc.CslToken;
import dev.oxhugo.org.tree.Span;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;

/** Renders a bibliography, with the anchors, classes and styles that Org gives it. */
final class ListWriter {
  private static final double EMS_PER_CHARACTER = 0.6;

  private final Engine engine;
  private final boolean aligned;
  private final boolean placesYearSuffix;

  ListWriter(Engine engine) {
    this.engine = engine;
    this.aligned = !option("second-field-align").isEmpty();
    this.placesYearSuffix = engine.usesVariable("year-suffix");
  }

  /** The HTML, or "" if there is nothing to list. */
  String write(List<CitedWork> items, Span span) {
    if (items.isEmpty() || engine.bibliography == null) {
      return "";
    }
    StringBuilder out = new StringBuilder("<div class=\"csl-bib-body\">\n");
    String previousNames = "";
    int widestLabel = 0;
    for (CitedWork item : items) {
      List<CslToken> entry = entry(item);
      String names = Tokens.text(Tokens.names(entry));
      entry = engine.polish(names.equals(previousNames) ? withDash(entry) : entry);
      previousNames = names;
      List<CslToken> label = entry.subList(0, labelEnd(entry));
      String text = HtmlWriter.block(entry.subList(label.size(), entry.size()), span);
      widestLabel = Math.max(widestLabel, Tokens.text(label).length());
      out.append("  <div class=\"csl-entry\"><a id=\"").append(item.anchor()).append("\"></a>");
      if (aligned) {
        out.append("\n    <div class=\"csl-left-margin\">")
            .append(HtmlWriter.block(label, span))
            .append("</div><div class=\"csl-right-inline\">")
            .append(text)
            .append("</div>\n  ");
      } else {
        out.append(text);
      }
      out.append("</div>\n");
    }
    return styleSheet(widestLabel) + out + "</div>";
  }

  /** An entry without the number in its margin. */
  List<CslToken> withoutLabel(CitedWork item) {
    List<CslToken> entry = entry(item);
    return entry.subList(labelEnd(entry), entry.size());
  }

  /** A style that does not say where the letter goes has it after the year. */
  List<CslToken> withYearSuffix(List<CslToken> tokens, CitedWork item) {
    return placesYearSuffix ? tokens : Tokens.withYearSuffix(tokens, item.year(), item.yearSuffix);
  }

  private List<CslToken> entry(CitedWork item) {
    return withYearSuffix(engine.entry(item.forList(engine.demotesParticles(true))), item);
  }

  private int labelEnd(List<CslToken> entry) {
    int end = 0;
    while (aligned && end < entry.size() && entry.get(end).inFirstField()) {
      end++;
    }
    return end;
  }

  private List<CslToken> withDash(List<CslToken> entry) {
    String dash = option("subsequent-author-substitute");
    Tokens.Names names = Tokens.Names.in(entry);
    if (dash.isEmpty() || names.begin() == names.end()) {
      return entry;
    }
    List<CslToken> out = new ArrayList<>(entry);
    out.subList(names.begin(), names.end()).clear();
    out.add(names.begin(), Tokens.plain(dash));
    return out;
  }

  private String styleSheet(int widestLabel) {
    String margin =
        "<style>.csl-left-margin{float: left; padding-right: 0em;}\n .csl-right-inline{margin: 0 0 0 "
            + (int) (widestLabel * EMS_PER_CHARACTER)
            + "em;}</style>";
    String indent = "<style>.csl-entry{text-indent: -1.5em; margin-left: 1.5em;}</style>";
    return (aligned ? margin : "") + (option("hanging-indent").equals("true") ? indent : "");
  }

  private String option(String name) {
    Element bibliography = engine.bibliography;
    return bibliography == null ? "" : bibliography.getAttribute(name);
  }
}

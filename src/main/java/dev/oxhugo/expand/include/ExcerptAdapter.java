package dev.oxhugo.expand.include;

import dev.oxhugo.expand.ExclusionSlips;
import dev.oxhugo.expand.Keywords;
import dev.oxhugo.expand.NoteLibrary;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.expand.context.ExpansionContext;
import dev.oxhugo.expand.splice.Edits;
import dev.oxhugo.expand.splice.LineRanges;
import dev.oxhugo.expand.splice.SplicedSource;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteDefinition;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Link;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.org.tree.Nodes;
import dev.oxhugo.org.tree.PropertyDrawer;
import dev.oxhugo.org.tree.Section;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.org.tree.Target;
import dev.oxhugo.report.Position;
import dev.oxhugo.report.Source;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fits a part of another Org file into a post: its levels, indentation, links and footnotes. */
final class ExcerptAdapter {
  /** What to leave out of an excerpt. */
  enum Cut {
    NOTHING,
    /**
     * Property drawers, the section of footnotes, and the keywords that configure the other file.
     * Footnote definitions move to the end of the post.
     */
    METADATA,
    /** Those and all heading lines. */
    HEADINGS
  }

  private final ExpansionContext expansion;
  private final Map<Path, Integer> fileNumbers = new HashMap<>();
  private final Set<String> fetchedFootnotes = new HashSet<>();
  private final List<Source> outsideFootnotes = new ArrayList<>();

  ExcerptAdapter(ExpansionContext expansion) {
    this.expansion = expansion;
  }

  /** The node of a place, or for a target the paragraph around it. */
  static Node holderOf(NoteLibrary.Place place) {
    Node node = Objects.requireNonNull(place.node());
    return node instanceof Target ? paragraphAround(place.file(), node) : node;
  }

  /** The text of a place, or only what is inside it. */
  static Span extent(NoteLibrary.Place place, boolean onlyContents) {
    Source source = place.file().source();
    if (place.node() == null) {
      return new Span(source, 0, source.text().length());
    }
    Node node = holderOf(place);
    if (onlyContents && node instanceof Headline headline) {
      return new Span(source, headline.bodyBegin(), headline.span().end());
    }
    List<? extends Node> children = node.children();
    boolean inside = onlyContents && !children.isEmpty();
    return inside
        ? new Span(
            source, children.get(0).span().begin(), children.get(children.size() - 1).span().end())
        : node.span();
  }

  /** {@code part} is what may be shown of {@code range}. */
  Source adapt(OrgFile from, Source part, Span range, int indentation, int level, Cut cut) {
    Document document = OrgParser.parse(part, from.syntax());
    Edits edits = new Edits(new Span(part, 0, part.text().length()));
    int top = Integer.MAX_VALUE;
    for (Headline headline : document.headlines()) {
      top = Math.min(top, headline.heading().level());
    }
    int shift = level - top;
    indent(document, indentation, edits);
    Nodes.walk(
        document.children(),
        node -> {
          if (isCut(node, from, cut)) {
            edits.replace(
                node.span().begin(), node.span().end(), node instanceof Headline ? "" : "\n");
            return false;
          }
          if (node instanceof Headline headline) {
            if (cut == Cut.HEADINGS) {
              // The post's own check will not see a heading line that is dropped here.
              new ExclusionSlips(from, from.baseSettings(), expansion.problems)
                  .check(headline, false);
            }
            relevel(headline, shift, cut, edits);
          }
          adaptNode(node, from, cut == Cut.NOTHING ? range : null, edits);
          return true;
        });
    return edits.apply();
  }

  /** The definitions that excerpts refer to but do not hold, as text for the end of the post. */
  Source takeOutsideFootnotes(Position at) {
    SplicedSource.Builder text = new SplicedSource.Builder().generate("", at);
    if (!outsideFootnotes.isEmpty()) {
      text.generate(
          "\n* " + expansion.file.baseSettings().get(OrgSettings.FOOTNOTE_SECTION) + "\n", at);
    }
    for (Source definition : outsideFootnotes) {
      text.generate("\n", at).insert(definition);
    }
    outsideFootnotes.clear();
    return text.build();
  }

  private static boolean isCut(Node node, OrgFile from, Cut cut) {
    if (cut != Cut.NOTHING && node instanceof Headline headline) {
      // Left for later, such a heading would take the text after the excerpt with it.
      return headline
          .heading()
          .rawTitle()
          .equals(from.baseSettings().get(OrgSettings.FOOTNOTE_SECTION));
    }
    return cut != Cut.NOTHING
        && (node instanceof PropertyDrawer
            || node instanceof FootnoteDefinition
            || (node instanceof Keyword keyword
                && Keywords.configures(keyword.key())
                && !keyword.key().equals("MACRO")));
  }

  private static void relevel(Headline headline, int shift, Cut cut, Edits edits) {
    int begin = headline.span().begin();
    int stars = headline.heading().level();
    if (cut == Cut.HEADINGS) {
      edits.replace(begin, headline.bodyBegin(), "\n");
    } else if (shift != 0) {
      edits.replace(begin, begin + stars, "*".repeat(Math.min(stars + shift, OrgParser.MAX_DEPTH)));
    }
  }

  /** {@code range} is the text whose footnote definitions stay in place, if any do. */
  private void adaptNode(Node node, OrgFile from, @Nullable Span range, Edits edits) {
    if (node instanceof Link link) {
      rebase(link, from, edits);
    } else if (node instanceof Keyword keyword && keyword.key().equals("TRANSCLUDE")) {
      int path = keyword.span().text().indexOf("[[file:");
      if (path >= 0
          && !keyword.value().startsWith("[[file:/")
          && !keyword.value().startsWith("[[file:~")
          && !from.folder().equals(expansion.file.folder())) {
        int at = keyword.span().begin() + path + "[[file:".length();
        edits.replace(at, at, FileNames.relative(expansion.file.folder(), from.folder()) + "/");
      }
    } else if (node instanceof FootnoteDefinition definition) {
      relabel(Math.max(node.span().begin(), definition.affiliated().end()), from, edits);
    } else if (node instanceof FootnoteReference reference && reference.label() != null) {
      relabel(node.span().begin(), from, edits);
      fetchFootnote(reference.label(), from, range);
    }
  }

  /**
   * Makes a relative file link relative to the post's file, and expands the other file's
   * abbreviations.
   */
  private void rebase(Link link, OrgFile from, Edits edits) {
    boolean relative =
        link.type().equals(Link.FILE)
            && !link.path().startsWith("/")
            && !link.path().startsWith("~")
            && !link.path().contains("://");
    Path file =
        relative && !from.folder().equals(expansion.file.folder())
            ? FileNames.resolve(link.path(), from.folder())
            : null;
    boolean bracket = link.format() == Link.Format.BRACKET;
    if (file == null
        && (!bracket
            || from.syntax().linkAbbreviations().isEmpty()
            || link.span().text().startsWith("[[" + link.raw()))) {
      return;
    }
    String search = link.search() == null ? "" : "::" + link.search();
    String target =
        file == null
            ? link.raw()
            : "file:" + FileNames.relative(expansion.file.folder(), file) + search;
    int brackets =
        switch (link.format()) {
          case BRACKET -> 2;
          case ANGLE -> 1;
          default -> 0;
        };
    int end =
        link.children().isEmpty()
            ? link.span().end() - link.postBlank() - brackets
            : link.children().get(0).span().begin() - 2;
    edits.replace(
        link.span().begin() + brackets,
        end,
        bracket ? target.replace("[", "\\[").replace("]", "\\]") : target);
  }

  /** Labels get a prefix for each file, so that two files can both have a footnote 1. */
  private void relabel(int bracket, OrgFile from, Edits edits) {
    edits.replace(bracket + "[fn:".length(), bracket + "[fn:".length(), prefix(from));
  }

  private String prefix(OrgFile from) {
    fileNumbers.putIfAbsent(from.path(), fileNumbers.size() + 1);
    return "-" + fileNumbers.get(from.path()) + "-";
  }

  private void fetchFootnote(String label, OrgFile from, @Nullable Span range) {
    if (from.index().footnote(label) instanceof FootnoteDefinition definition
        && (range == null || !range.contains(definition.span().begin()))
        && fetchedFootnotes.add(prefix(from) + label)) {
      Span whole = definition.span();
      Source text = new Edits(LineRanges.withoutBlankEdges(whole)).apply();
      outsideFootnotes.add(adapt(from, text, whole, 0, 1, Cut.NOTHING));
    }
  }

  /** Indents the text above the first headline; a footnote definition must stay at the margin. */
  private static void indent(Document document, int indentation, Edits edits) {
    Section section = document.section();
    if (indentation == 0 || section == null) {
      return;
    }
    String text = document.source().text();
    for (int line = 0; line < section.span().end(); line = Strings.lineEnd(text, line) + 1) {
      if (!text.startsWith("[fn:", line)) {
        edits.replace(line, line, " ".repeat(indentation));
      }
    }
  }

  private static Node paragraphAround(OrgFile file, Node target) {
    Headline headline = file.entryAt(target.span().begin()).headline();
    Node holder = headline != null ? headline : target;
    for (Element element :
        Nodes.collect(
            headline != null ? headline.children() : file.document().children(), Element.class)) {
      if (element.span().contains(target.span().begin())) {
        holder = element;
      }
    }
    return holder;
  }
}

package dev.oxhugo.cite;

import dev.oxhugo.cite.bib.BibtexName;
import dev.oxhugo.cite.bib.CitableWorks;
import dev.oxhugo.cite.bib.Latex;
import dev.oxhugo.cite.bib.Work;
import dev.oxhugo.org.tree.Affiliated;
import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.CitationReference;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Paragraph;
import dev.oxhugo.org.tree.Span;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.text.Chars;
import dev.oxhugo.text.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Org's default processor, which prints the fields of an entry as they stand. */
final class BasicProcessor implements Processor {
  private final CitationCollector survey;
  private final CitableWorks catalog;
  private final CiteExportKeyword declaration;

  /** The cited works in the order of the bibliography. */
  private final List<Work> sorted = new ArrayList<>();

  /** The first work that was seen with each pair of author and year. */
  private final Map<List<String>, String> firstOfYear = new HashMap<>();

  BasicProcessor(CitationCollector survey, CitableWorks catalog, CiteExportKeyword declaration) {
    this.survey = survey;
    this.catalog = catalog;
    this.declaration = declaration;
    for (String key : survey.keys()) {
      Work work = catalog.find(key);
      if (work != null) {
        sorted.add(work);
      }
    }

    sorted.sort((one, other) -> sortKey(one).compareTo(sortKey(other)));
  }

  /** Org sorts a work without an author under the name of Lisp's empty value. */
  private static String sortKey(Work work) {
    return Strings.lower(BibtexName.readable(Objects.toString(work.field("author"), "nil")));
  }

  @Override
  public List<Formatted> citations() {
    List<Formatted> results = new ArrayList<>();
    for (CitationCollector.Found found : survey.citations) {
      CiteStyle style = CiteStyle.of(found.citation(), declaration);
      results.add(
          new Formatted(
              style.isNocite() ? List.of() : citation(found.citation(), style).trimmed(),
              style.name().equals("note") && found.footnote() == 0));
    }
    return results;
  }

  @Override
  public List<Element> bibliography(Keyword keyword) {
    List<Element> entries = new ArrayList<>();
    for (Work work : sorted) {
      List<Inline> entry = entry(work, declaration.bibliographyStyle(), keyword.span());
      entries.add(new Paragraph(keyword.span(), Affiliated.NONE, entry));
    }
    return entries;
  }

  @Override
  public String plainEntry(Work work) {
    Span nowhere = new Span(new FileSource(Path.of(""), ""), 0, 0);
    return Latex.toPlainText(PhraseBuilder.plain(entry(work, "", nowhere)));
  }

  private PhraseBuilder citation(Citation citation, CiteStyle style) {
    PhraseBuilder out = new PhraseBuilder(citation.span());
    if (style.name().equals("numeric")) {
      CitationReference first = citation.children().get(0);
      boolean single = citation.children().size() == 1;
      return out.text("(")
          .add(single ? first.prefix() : citation.prefix())
          .text(numbers(citation))
          .add(single ? first.suffix() : citation.suffix())
          .text(")");
    }
    boolean textual = style.name().equals("text") || style.name().equals("note");
    boolean authorOnly = style.name().equals("author");
    boolean affixed = !authorOnly && !style.name().equals("noauthor");
    boolean enclosed = !style.bare() && !textual && !authorOnly;
    out.text(enclosed ? "(" : "").add(affixed ? citation.prefix() : List.of());
    String separator = "";
    for (CitationReference reference : citation.children()) {
      out.text(separator).add(affixed ? reference.prefix() : List.of());
      separator = ", ";
      Work work = catalog.find(reference.key());
      if (work == null) {
        out.text("@" + reference.key()).add(affixed ? reference.suffix() : List.of());
      } else if (authorOnly) {
        out.text(author(work, style.caps() && !style.bare()));
      } else if (!affixed) {
        out.text(distinctYear(work));
      } else {
        String inText = style.bare() ? " " : " (";
        out.text(author(work, style.caps()))
            .text(textual ? inText : ", ")
            .text(distinctYear(work))
            .add(reference.suffix())
            .text(textual && !style.bare() ? ")" : "");
      }
    }
    return out.add(affixed ? citation.suffix() : List.of()).text(enclosed ? ")" : "");
  }

  /** Such as {@code 1, 3-5}. */
  private String numbers(Citation citation) {
    List<Integer> numbers = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (CitationReference reference : citation.children()) {
      Work work = catalog.find(reference.key());
      if (work == null) {
        unknown.add("@" + reference.key());
      } else {
        numbers.add(sorted.indexOf(work) + 1);
      }
    }
    Collections.sort(numbers);
    List<String> runs = new ArrayList<>();
    for (int first = 0, last; first < numbers.size(); first = last + 1) {
      last = first;
      while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
        last++;
      }
      String joint = last - first > 1 ? "-" : ", ";
      runs.add(numbers.get(first) + (last > first ? joint + numbers.get(last) : ""));
    }
    runs.addAll(unknown);
    return String.join(", ", runs);
  }

  private List<Inline> entry(Work work, String style, Span span) {
    PhraseBuilder out = new PhraseBuilder(span);
    String author = author(work, false);
    String title = work.field("title");
    String source = first(work, "publisher", "journal", "institution", "school");
    String from = source == null ? "" : ", ";
    switch (style) {
      case "plain" ->
          out.text(familyNames(author))
              .text(". ")
              .text(title)
              .text(from)
              .text(source)
              .text(", ")
              .text(year(work));
      case "numeric" ->
          out.text("[" + (sorted.indexOf(work) + 1) + "] ")
              .text(author)
              .text(", ")
              .italic(title)
              .text(from)
              .text(source)
              .text(", ")
              .text(year(work));
      default ->
          out.text(author)
              .text(" (")
              .text(distinctYear(work))
              .text("). ")
              .italic(title)
              .text(from)
              .text(source);
    }
    return out.text(".").untrimmed();
  }

  private static String familyNames(String authors) {
    List<String> names = new ArrayList<>();
    for (String name : Strings.split(authors.replace(" and ", "\n"), '\n')) {
      names.add(name.contains(", ") ? name.substring(0, name.indexOf(", ")) : name);
    }
    int last = names.size() - 1;
    return last > 0 && names.get(last).equals(BibtexName.OTHERS)
        ? String.join(", ", names.subList(0, last)) + " et al"
        : String.join(", ", names);
  }

  private static String author(Work work, boolean capitalized) {
    String names = BibtexName.readable(Objects.toString(first(work, "author", "editor"), ""));
    if (!capitalized) {
      return names;
    }
    StringBuilder out = new StringBuilder();
    boolean inWord = false;
    for (int c : names.codePoints().toArray()) {
      out.appendCodePoint(inWord ? Character.toLowerCase(c) : Character.toTitleCase(c));
      inWord = Chars.isWord(c);
    }
    return out.toString();
  }

  /** The year of a BibLaTeX date keeps its mark of doubt, and what has no year stands whole. */
  private static String year(Work work) {
    String year = work.field("year");
    if (year != null) {
      return year;
    }
    String date = Objects.toString(work.field("date"), "");
    if (Strings.skipDigits(date, 0) != 4) {
      return date;
    }
    String start = Strings.split(date, '/').get(0);
    return (start.endsWith("~") || start.endsWith("%") ? "ca. " : "")
        + date.substring(0, 4)
        + (start.endsWith("?") || start.endsWith("%") ? "?" : "");
  }

  /** As in Org, the first of an author's works in a year has no letter, and all others have `a`. */
  private String distinctYear(Work work) {
    String first = firstOfYear.putIfAbsent(List.of(author(work, false), year(work)), work.key());
    return year(work) + (first == null || first.equals(work.key()) ? "" : "a");
  }

  private static @Nullable String first(Work work, String... fields) {
    for (String name : fields) {
      if (work.field(name) != null) {
        return work.field(name);
      }
    }
    return null;
  }
}

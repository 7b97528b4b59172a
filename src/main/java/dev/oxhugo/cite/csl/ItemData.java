package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLNameBuilder;
import de.undercouch.citeproc.csl.CSLType;
import dev.oxhugo.cite.bib.BibtexName;
import dev.oxhugo.cite.bib.BibtexWork;
import dev.oxhugo.cite.bib.FieldMarkup;
import dev.oxhugo.cite.bib.JsonWork;
import dev.oxhugo.cite.bib.Latex;
import dev.oxhugo.cite.bib.Work;
import dev.oxhugo.io.BundledFiles;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says in CSL's terms what a bibliography says about a work. */
final class ItemData {
  private static final Set<String> ENGLISH =
      Set.of(
          "american",
          "australian",
          "british",
          "canadian",
          "english",
          "newzealand",
          "ukenglish",
          "usenglish");

  private static final Map<String, CSLType> TYPES = types();

  private final BibtexWork work;
  private final boolean english;
  private final boolean lowersTitles;

  private ItemData(BibtexWork work, boolean lowersTitles) {
    this.work = work;
    String language = Strings.lower(Objects.toString(work.field("langid"), "english"));
    this.english =
        ENGLISH.contains(language) || language.equals("en") || language.startsWith("en-");
    this.lowersTitles = lowersTitles && english;
  }

  /** With {@code lowersTitles}, the English titles of a BibTeX entry are put in sentence case. */
  static CSLItemData of(Work work, boolean lowersTitles) {
    if (work instanceof BibtexWork bibtex) {
      return new ItemData(bibtex.completed(), lowersTitles).convert();
    }
    CSLItemData item = ((JsonWork) work).item();
    return new CSLItemDataBuilder(item)
        .title(fromTags(item.getTitle()))
        .titleShort(
            fromTags(item.getTitleShort() != null ? item.getTitleShort() : item.getShortTitle()))
        .containerTitle(fromTags(item.getContainerTitle()))
        .build();
  }

  static CSLType typeOf(Work work) {
    return work instanceof BibtexWork bibtex
        ? TYPES.getOrDefault(bibtex.type(), CSLType.DOCUMENT)
        : ((JsonWork) work).item().getType();
  }

  private static @Nullable String fromTags(@Nullable String field) {
    return field == null ? null : TitleCase.shielded(FieldMarkup.fromTags(field));
  }

  private CSLItemData convert() {
    CSLType type = typeOf(work);
    String journal = container("journaltitle", "journalsubtitle", "journal");
    boolean inJournal = type == CSLType.ARTICLE_JOURNAL || type == CSLType.PERIODICAL;
    boolean inSeries = !inJournal && text("series") != null;
    CSLDate date = date("date");
    String pages = plain("pages");
    return new CSLItemDataBuilder()
        .id(work.key())
        .citationKey(work.key())
        .type(type)
        .language(english ? null : "und")
        .author(names("author"))
        .editor(names("editor"))
        .translator(names("translator"))
        .containerAuthor(names("bookauthor"))
        .issued(
            date != null ? date : BibtexDates.of(dateText("year"), plain("month"), plain("day")))
        .accessed(date("urldate"))
        .eventDate(date("eventdate"))
        .originalDate(date("origdate"))
        .title(title("title", "subtitle", "title"))
        .titleShort(shortTitle())
        .containerTitle(
            journal != null ? journal : container("booktitle", "booksubtitle", "maintitle"))
        .containerTitleShort(text("shortjournal"))
        .collectionTitle(text("series"))
        .eventTitle(text("eventtitle"))
        .event(text("eventtitle"))
        .eventPlace(text("venue"))
        .publisher(text("publisher", "school", "institution", "organization", "howpublished"))
        .publisherPlace(text("location", "address"))
        .volume(plain("volume"))
        .issue(inJournal ? plain("number", "issue") : null)
        .collectionNumber(inSeries ? plain("number") : null)
        .number(inJournal || inSeries ? null : TitleCase.asOneNumber(plain("number")))
        .numberOfVolumes(plain("volumes"))
        .numberOfPages(plain("pagetotal"))
        .chapterNumber(plain("chapter"))
        .edition(plain("edition"))
        .version(plain("version"))
        .page(pages == null ? null : pages.replace('–', '-').replace('—', '-'))
        .genre(genre())
        .status(text("pubstate"))
        .note(text("note", "addendum"))
        .abstrct(text("abstract"))
        .annote(text("annotation", "annote"))
        .keyword(plain("keywords"))
        .ISBN(plain("isbn"))
        .ISSN(plain("issn"))
        .DOI(address("doi"))
        .URL(address("url"))
        .build();
  }

  private CSLName @Nullable [] names(String field) {
    List<CSLName> names = new ArrayList<>();
    for (BibtexName name : BibtexName.listIn(Objects.toString(work.field(field), ""))) {
      String particle = namePart(name.particle());
      if (name.isOthers() && !names.isEmpty()) {
        names.add(new CSLNameBuilder().literal(BibtexName.OTHERS).build());
        continue;
      }
      names.add(
          new CSLNameBuilder()
              .given(namePart(name.given()))
              .droppingParticle(name.dropsParticle() ? particle : null)
              .nonDroppingParticle(name.dropsParticle() ? null : particle)
              .family(namePart(name.family()))
              .suffix(namePart(name.suffix()))
              .build());
    }
    return names.isEmpty() ? null : names.toArray(new CSLName[0]);
  }

  private static @Nullable String namePart(String latex) {
    return Strings.nonBlank(Latex.toPlainText(latex));
  }

  private @Nullable CSLDate date(String field) {
    return BibtexDates.of(dateText(field));
  }

  /** At the end of a date, a tilde means "about" and is not LaTeX's space. */
  private @Nullable String dateText(String field) {
    String written = Strings.trim(Objects.toString(work.field(field), "")) + "/";
    String text = Latex.toPlainText(written.replace("~/", "%/"));
    return Strings.nonBlank(text.endsWith("/") ? text.substring(0, text.length() - 1) : text);
  }

  private @Nullable String shortTitle() {
    boolean subtitled = text("subtitle") != null;
    return title("shorttitle", "", subtitled ? "title" : "");
  }

  private @Nullable String title(String name, String subtitle, String otherName) {
    return cased(whole(name, subtitle, otherName));
  }

  /** BibTeX never changes the case of these, so nobody puts braces round the IEEE in them. */
  private @Nullable String container(String name, String subtitle, String otherName) {
    String whole = whole(name, subtitle, otherName);
    return whole == null ? null : cased(TitleCase.keepingAcronyms(whole));
  }

  private @Nullable String whole(String name, String subtitle, String otherName) {
    String title = markup(name, otherName);
    return title == null || markup(subtitle) == null ? title : title + ": " + markup(subtitle);
  }

  private @Nullable String cased(@Nullable String title) {
    if (title == null) {
      return null;
    }
    return TitleCase.shielded(lowersTitles ? TitleCase.sentenceCase(title) : title);
  }

  private @Nullable String genre() {
    return switch (Objects.toString(work.field("type"), "")) {
      case "phdthesis" -> "PhD thesis";
      case "mathesis" -> "Master's thesis";
      case "techreport" -> "technical report";
      default -> text("type");
    };
  }

  /** An address is not LaTeX, though people do escape and brace parts of it. */
  private @Nullable String address(String name) {
    String value = Objects.toString(work.field(name), "").replace("\\url", "");
    return Strings.nonBlank(
        Strings.trim(value.replace("\\", "").replace("{", "").replace("}", "")));
  }

  private @Nullable String text(String... names) {
    String text = markup(names);
    return text == null ? null : TitleCase.shielded(text);
  }

  private @Nullable String plain(String... names) {
    String text = markup(names);
    return text == null ? null : FieldMarkup.strip(text);
  }

  private @Nullable String markup(String... names) {
    for (String name : names) {
      String text = Latex.toMarkup(Objects.toString(work.field(name), ""));
      if (!Strings.isBlank(FieldMarkup.strip(text))) {
        return text;
      }
    }
    return null;
  }

  private static Map<String, CSLType> types() {
    Map<String, CSLType> types = new HashMap<>();
    for (List<String> row : BundledFiles.rows(ItemData.class, "types.tsv")) {
      Strings.words(row.get(1)).forEach(name -> types.put(name, CSLType.fromString(row.get(0))));
    }
    return types;
  }
}

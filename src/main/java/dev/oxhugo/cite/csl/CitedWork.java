package dev.oxhugo.cite.csl;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLNameBuilder;
import de.undercouch.citeproc.helper.StringHelper;
import dev.oxhugo.cite.bib.JsonWork;
import dev.oxhugo.cite.bib.Work;
import dev.oxhugo.text.Strings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A work that a post cites, with its number and with what tells it from the others. */
final class CitedWork {
  final Work work;
  final CSLItemData data;
  int number;

  /** How many names its cites show before "et al.", or 0 for as many as the style says. */
  int names;

  Given given = Given.NONE;
  boolean disambiguate;
  String yearSuffix = "";

  /** How much of the first author's given name a cite adds. */
  enum Given {
    NONE,
    INITIALS,
    WHOLE
  }

  CitedWork(Work work, boolean lowersTitles) {
    this.work = work;
    this.data = ItemData.of(work, lowersTitles);
  }

  String anchor() {
    return "citeproc_bib_item_" + number;
  }

  String year() {
    return Objects.toString(new JsonWork(data).field("year"), "");
  }

  @Nullable CSLName firstAuthor() {
    return data.getAuthor() == null || data.getAuthor().length == 0 ? null : data.getAuthor()[0];
  }

  /** With {@code demoted}, a particle such as "van" counts as the end of the given name. */
  CSLItemData forList(boolean demoted) {
    CSLItemDataBuilder builder = numbered();
    return demoted
        ? builder.author(demote(data.getAuthor())).editor(demote(data.getEditor())).build()
        : builder.build();
  }

  CSLItemDataBuilder forCite() {
    CSLName first = firstAuthor();
    if (given == Given.NONE || first == null || first.getGiven() == null) {
      return numbered();
    }
    String added =
        given == Given.WHOLE
            ? first.getGiven()
            : StringHelper.initializeName(first.getGiven(), ". ");
    CSLName[] authors = data.getAuthor().clone();
    authors[0] =
        new CSLNameBuilder()
            .literal(join(added, first.getNonDroppingParticle(), first.getFamily()))
            .build();
    return numbered().author(authors);
  }

  private CSLItemDataBuilder numbered() {
    return new CSLItemDataBuilder(data)
        .citationNumber(Integer.toString(number))
        .citationLabel(data.getCitationLabel() != null ? data.getCitationLabel() : label())
        .yearSuffix(Strings.nonBlank(yearSuffix));
  }

  /** Such as "Knut84", for the styles that cite by a label. */
  private String label() {
    CSLName first = firstAuthor();
    String name = first == null || first.getFamily() == null ? work.key() : first.getFamily();
    return name.substring(0, Math.min(4, name.length()))
        + year().substring(Math.max(0, year().length() - 2));
  }

  private static CSLName @Nullable [] demote(CSLName @Nullable [] names) {
    if (names == null) {
      return null;
    }
    CSLName[] demoted = names.clone();
    for (int i = 0; i < names.length; i++) {
      if (names[i].getGiven() != null) {
        demoted[i] =
            new CSLNameBuilder(names[i])
                .given(
                    join(
                        names[i].getGiven(),
                        names[i].getDroppingParticle(),
                        names[i].getNonDroppingParticle()))
                .droppingParticle(null)
                .nonDroppingParticle(null)
                .build();
      }
    }
    return demoted;
  }

  static String join(@Nullable String... parts) {
    StringBuilder out = new StringBuilder();
    for (String part : parts) {
      out.append(part == null ? "" : part).append(' ');
    }
    return Strings.collapse(out.toString());
  }
}

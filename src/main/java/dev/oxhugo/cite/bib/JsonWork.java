package dev.oxhugo.cite.bib;

import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLName;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry of a CSL-JSON file. */
public record JsonWork(CSLItemData item) implements Work {
  @Override
  public String key() {
    return item.getId();
  }

  @Override
  public @Nullable String field(String name) {
    return switch (name) {
      case "author" -> names(item.getAuthor());
      case "editor" -> names(item.getEditor());
      case "title" -> item.getTitle();
      case "publisher" -> item.getPublisher();
      case "keywords" -> item.getKeyword();
      case "year" -> year(item.getIssued());
      default -> null;
    };
  }

  private static @Nullable String names(CSLName @Nullable [] people) {
    if (people == null) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (CSLName name : people) {
      names.add(
          name.getLiteral() != null
              ? name.getLiteral()
              : Objects.toString(name.getFamily(), "")
                  + " "
                  + Objects.toString(name.getGiven(), ""));
    }
    return String.join(" and ", names);
  }

  private static @Nullable String year(@Nullable CSLDate date) {
    if (date == null) {
      return null;
    }
    int[][] parts = date.getDateParts();
    if (parts != null && parts.length > 0 && parts[0].length > 0) {
      return Integer.toString(parts[0][0]);
    }
    String text = date.getLiteral() != null ? date.getLiteral() : date.getRaw();
    for (int at = 0; text != null && at < text.length(); at++) {
      if (Strings.skipDigits(text, at) >= at + 4) {
        return text.substring(at, at + 4);
      }
    }
    return text;
  }
}

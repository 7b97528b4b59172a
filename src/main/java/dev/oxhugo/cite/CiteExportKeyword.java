package dev.oxhugo.cite;

import dev.oxhugo.text.QuotedWords;
import java.util.ArrayList;
import java.util.List;

/** The value of {@code #+cite_export:}. A style that is not given is "". */
record CiteExportKeyword(String processor, String bibliographyStyle, String citationStyle) {
  static CiteExportKeyword parse(String value) {
    List<String> words = new ArrayList<>();
    for (String word : QuotedWords.split(value)) {
      words.add(word.equals("nil") ? "" : word);
    }
    words.addAll(List.of("", "", ""));
    return new CiteExportKeyword(words.get(0), words.get(1), words.get(2));
  }
}

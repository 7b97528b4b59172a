package dev.oxhugo.cite;

import dev.oxhugo.org.tree.Citation;
import dev.oxhugo.org.tree.Element;
import dev.oxhugo.org.tree.FootnoteReference;
import dev.oxhugo.org.tree.Inline;
import dev.oxhugo.org.tree.Keyword;
import dev.oxhugo.org.tree.Text;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Puts formatted citations and bibliographies in the places of those that were written. */
final class CitationReplacer extends ContentRewriter {
  private final IdentityHashMap<Citation, Processor.Formatted> formatted = new IdentityHashMap<>();
  private final Function<Keyword, List<Element>> bibliography;
  private final FootnoteMarkPlacer marks;

  CitationReplacer(
      CitationCollector survey,
      List<Processor.Formatted> results,
      Function<Keyword, List<Element>> bibliography,
      String language) {
    for (int i = 0; i < results.size(); i++) {
      formatted.put(survey.citations.get(i).citation(), results.get(i));
    }
    this.bibliography = bibliography;
    this.marks = new FootnoteMarkPlacer(language);
  }

  @Override
  public List<Element> elements(List<Element> elements) {
    List<Element> out = new ArrayList<>();
    for (Element element : super.elements(elements)) {
      out.addAll(
          CitationCollector.printsBibliography(element)
              ? bibliography.apply((Keyword) element)
              : List.of(element));
    }
    return out;
  }

  @Override
  public List<Inline> objects(List<Inline> objects) {
    List<Inline> out = new ArrayList<>();
    for (int i = 0; i < objects.size(); i++) {
      Inline object = objects.get(i);
      Processor.Formatted result = object instanceof Citation cited ? formatted.get(cited) : null;
      if (result == null) {
        object(object, out);
      } else if (result.objects().isEmpty()) {
        TrailingBlanks.endWith(out, object.postBlank());
      } else if (result.asNote()) {
        String following = "";
        if (i + 1 < objects.size() && objects.get(i + 1) instanceof Text next) {
          following = next.value();
          i++;
        }
        FootnoteReference mark =
            new FootnoteReference(object.span(), object.postBlank(), null, true, result.objects());
        String rest = marks.place(mark, out, following);
        out.addAll(new PhraseBuilder(object.span()).text(rest).untrimmed());
      } else {
        if (!out.isEmpty()
            && out.get(out.size() - 1) instanceof Text previous
            && previous.value().endsWith("\"")) {
          TrailingBlanks.endWith(out, 1);
        }
        out.addAll(result.objects());
        TrailingBlanks.endWith(out, object.postBlank());
      }
    }
    return out;
  }
}

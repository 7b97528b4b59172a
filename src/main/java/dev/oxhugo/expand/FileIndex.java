package dev.oxhugo.expand;

import dev.oxhugo.org.parse.DocumentScanner;
import dev.oxhugo.org.tree.Document;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.Node;
import dev.oxhugo.text.Urls;
import dev.oxhugo.util.Once;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can be linked to in one file. Each table is built when it is first needed. */
public final class FileIndex {
  private final Document document;
  private final Once<NameIndex> headlines = new Once<>();
  private final Once<NameIndex> named = new Once<>();
  private final Once<Map<String, Node>> footnotes = new Once<>();

  FileIndex(Document document) {
    this.document = document;
  }

  /** The headlines, which can be indexed without parsing a section. */
  public NameIndex headlines() {
    return headlines.get(
        () -> {
          List<Headline> all = new ArrayList<>();
          flatten(document.headlines(), all);
          return new NameIndex(all);
        });
  }

  /** The targets and the named elements. */
  public NameIndex named() {
    return named.get(() -> new NameIndex(DocumentScanner.linkable(document)));
  }

  /** The destination of a link such as {@code [[Some words]]} or {@code [[*Heading]]}. */
  public @Nullable Node fuzzy(String search) {
    Node found = search.startsWith("*") ? null : named().fuzzy(search);
    return found != null ? found : headlines().fuzzy(search);
  }

  /** The destination of what follows {@code ::} in a file link or an include. */
  public @Nullable Node search(String search) {
    if (search.startsWith("#")) {
      return headlines().withId(search.substring(1));
    }
    Node found = search.startsWith("*") ? null : named().first(search);
    found = found != null ? found : headlines().first(search);
    // Before 9.3, Org stored links percent-encoded.
    return found != null || Urls.decode(search).equals(search)
        ? found
        : headlines().first(Urls.decode(search));
  }

  /** A definition, or an inline reference that defines the label. */
  public @Nullable Node footnote(String label) {
    return footnotes
        .get(
            () ->
                FootnoteDefinitions.definitions(
                    DocumentScanner.near(document, document.landmarks().footnotes(), Node.class)))
        .get(label);
  }

  private static void flatten(List<Headline> headlines, List<Headline> all) {
    for (Headline headline : headlines) {
      all.add(headline);
      flatten(headline.headlines(), all);
    }
  }
}

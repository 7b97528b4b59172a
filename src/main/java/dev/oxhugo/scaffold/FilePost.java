package dev.oxhugo.scaffold;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.text.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a draft as a file of its own. */
final class FilePost {
  private static final String EXPORT = "EXPORT_";

  private FilePost() {}

  static FileEdit of(NewFile file, Draft draft) {
    Tags tags = new Tags(draft.tags(), file.settings());
    Map<String, String> properties = draft.properties();
    properties.putIfAbsent(Draft.DRAFT, "true");
    tags.addTo(properties, List.of(), null);
    properties.remove(Draft.FILE_NAME, FileNames.base(FileNames.name(file.path())));

    // What a subtree says in EXPORT_ properties, a file says in keywords.
    Map<String, String> drawer = new LinkedHashMap<>();
    StringBuilder keywords = new StringBuilder();
    properties.forEach(
        (key, value) -> {
          if (key.startsWith(EXPORT)) {
            keywords.append(keyword(keywordFor(key), value));
          } else {
            drawer.put(key, value);
          }
        });
    String head = drawer.isEmpty() ? "" : Draft.drawer(drawer);
    return FileEdit.creating(
        file.path(),
        head
            + keyword("title", OrgText.title(draft.capture().title(), file.syntax()))
            + (tags.inOrg().isEmpty() ? "" : keyword("filetags", tags.inOrg()))
            + file.baseDirLine()
            + keywords
            + draft.body(0, file.syntax()),
        Strings.split(head, '\n').size());
  }

  /** A repeated keyword adds to the first, as a property with a plus does. */
  private static String keywordFor(String property) {
    int end = property.length() - (property.endsWith("+") ? 1 : 0);
    return Strings.lower(
        property.equals(Draft.FILE_NAME) ? property : property.substring(EXPORT.length(), end));
  }

  private static String keyword(String name, String value) {
    return Strings.trim("#+" + name + ": " + value) + "\n";
  }
}

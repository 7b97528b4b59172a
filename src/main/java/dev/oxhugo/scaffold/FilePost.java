package dev.oxhugo.scaffold;

import dev.oxhugo.expand.PublishTags;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.settings.catalog.NoteSettings;
import dev.oxhugo.site.notes.NoteName;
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
    // A private note is held back already, and tagging it should be all that publishing takes.
    boolean isPrivate =
        PublishTags.of(file.settings()).areRequired()
            && !PublishTags.of(file.settings()).anyIn(draft.tags());
    if (draft.id() == null || !isPrivate) {
      properties.putIfAbsent(Draft.DRAFT, "true");
    }
    tags.addTo(properties, List.of(), null);
    if (!draft.bundle() && draft.name().ofFile().equals(pageName(file))) {
      properties.remove(Draft.FILE_NAME);
    }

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

  /** The name that the file's page has if it asks for none. */
  private static String pageName(NewFile file) {
    return file.settings().get(NoteSettings.NOTE_NAMES)
        ? NoteName.of(file.path()).slug()
        : FileNames.base(FileNames.name(file.path()));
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

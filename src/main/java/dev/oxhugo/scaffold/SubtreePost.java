package dev.oxhugo.scaffold;

import dev.oxhugo.expand.Entry;
import dev.oxhugo.expand.Options;
import dev.oxhugo.expand.OrgFile;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.report.Location;
import dev.oxhugo.report.ProblemException;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.ExportOptions;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import dev.oxhugo.site.Post;
import dev.oxhugo.site.PostFile;
import dev.oxhugo.text.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a draft as a subtree. */
final class SubtreePost {
  private SubtreePost() {}

  /**
   * The change that adds it to a file.
   *
   * @param bytes the file as it is on the disk
   */
  static FileEdit addedTo(
      PostFile target, byte[] bytes, @Nullable String under, Draft draft, Problems problems) {
    OrgFile file = target.file();
    EncodedText encoded = new EncodedText(file.path(), bytes);
    String text = encoded.text();
    // The parser was given a final line end that the file may lack.
    String parsed = file.source().text();
    if (!parsed.equals(text) && !parsed.equals(text + "\n")) {
      throw FileEdit.overtaken(file.path());
    }
    Options own = target.context().options();
    Placement place = Placement.in(file, under, own.settings().get(OrgSettings.FOOTNOTE_SECTION));
    Options above = own.forSubtree(place.parent(), new Problems());
    check(target, place, above.settings(), problems);

    Tags tags = new Tags(draft.tags(), above.settings());
    Map<String, String> properties = draft.properties();
    tags.addTo(properties, place.parent().allTags(), above);
    String todo = todo(draft.template().todo(), file, above.settings());
    String subtree =
        text(draft, place.level(), todo, tags, properties, file.syntax(), above.settings());

    int offset = Math.min(place.offset(), text.length());
    String gap = gapBefore(offset, text);
    int line = Strings.split(text.substring(0, offset) + gap, '\n').size();
    String added = gap + subtree + (offset < text.length() ? "\n" : "");
    return new FileEdit(file.path(), bytes, encoded.with(offset, added), line);
  }

  /** The line ends that are missing for a blank line above an offset. */
  private static String gapBefore(int offset, String text) {
    if (offset == 0 || text.startsWith("\n\n", offset - 2)) {
      return "";
    }
    return text.startsWith("\n", offset - 1) ? "\n" : "\n\n";
  }

  /** The change that makes a file of some keywords and the subtree. */
  static FileEdit inNewFile(NewFile file, Draft draft) {
    Tags tags = new Tags(draft.tags(), file.settings());
    Map<String, String> properties = draft.properties();
    tags.addTo(properties, List.of(), null);
    List<String> sequences = file.settings().get(OrgSettings.TODO_KEYWORDS);
    String todo =
        todo(draft.template().todo(), sequences, file.syntax(), Location.startOf(file.path()));
    String head = file.baseDirLine().isEmpty() ? "" : file.baseDirLine() + "\n";
    return FileEdit.creating(
        file.path(),
        head + text(draft, 1, todo, tags, properties, file.syntax(), file.settings()),
        Strings.split(head, '\n').size());
  }

  private static String text(
      Draft draft,
      int level,
      String todo,
      Tags tags,
      Map<String, String> properties,
      Syntax syntax,
      Settings settings) {
    if (todo.isEmpty()) {
      properties.putIfAbsent(Draft.DRAFT, "true");
    }
    String title =
        OrgText.heading(
            draft.capture().title(), syntax, settings.get(OrgSettings.FOOTNOTE_SECTION));
    return Strings.collapse(String.join(" ", "*".repeat(level), todo, title, tags.inOrg()))
        + "\n"
        + Draft.drawer(properties)
        + draft.body(level, syntax);
  }

  private static String todo(@Nullable String wanted, OrgFile file, Settings settings) {
    List<String> sequences = new ArrayList<>();
    for (String keyword : List.of("TYP_TODO", "TODO", "SEQ_TODO")) {
      sequences.addAll(file.keywords().values(keyword));
    }
    sequences.addAll(settings.get(OrgSettings.TODO_KEYWORDS));
    return todo(wanted, sequences, file.syntax(), Location.startOf(file.path()));
  }

  /** The template's keyword, else TODO, else the file's first open state, else "". */
  private static String todo(
      @Nullable String wanted, List<String> sequences, Syntax syntax, Location file) {
    Map<String, Boolean> done = syntax.todoKeywords();
    if (wanted == null) {
      return Strings.words("TODO " + String.join(" ", sequences)).stream()
          .map(word -> Strings.split(word, '(').get(0))
          .filter(word -> !done.getOrDefault(word, true))
          .findFirst()
          .orElse("");
    }
    if (!wanted.isEmpty() && !done.containsKey(wanted)) {
      throw new ProblemException(
          ProblemKind.NEW_POST,
          file,
          "the template's `"
              + wanted
              + "` is no TODO keyword in this file; add it to #+todo:, or change the template");
    }
    return wanted;
  }

  private static void check(
      PostFile target, Placement place, Settings settings, Problems problems) {
    Entry parent = place.parent();
    Location at =
        parent.headline() == null
            ? Location.startOf(target.file().path())
            : parent.headline().span().locate();
    int taskLevel = target.file().syntax().inlineTaskLevel();
    if (taskLevel > 0 && place.level() >= taskLevel) {
      throw new ProblemException(
          ProblemKind.NEW_POST, at, "a heading under this one is an inline task; choose another");
    }
    if (parent.isCommented()
        || !Collections.disjoint(parent.allTags(), settings.get(ExportOptions.EXCLUDE_TAGS))) {
      problems.warning(
          ProblemKind.NEW_POST,
          at,
          "nothing under this is exported; move the new post to publish it");
    }
    Post outer = target.postAt(parent.headline() == null ? -1 : parent.headline().span().begin());
    if (outer != null && !outer.isSubtree()) {
      problems.warning(
          ProblemKind.NEW_POST,
          outer.position().locate(),
          "now that it holds a post, this file is no page itself; if it should be, move the post");
    } else if (outer != null && !settings.get(SiteSettings.OMIT_CHILD_POSTS)) {
      problems.warning(
          ProblemKind.NEW_POST,
          outer.position().locate(),
          "this post's page will show the new draft too; set omit-child-posts = true to hide it");
    }
  }
}

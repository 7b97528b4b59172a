package dev.oxhugo.page.markdown.context;

import dev.oxhugo.org.tree.Timestamp;
import dev.oxhugo.page.markdown.write.PageNeeds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rendered body, with what its blocks hand to the front matter.
 *
 * @param needs what the text asks of the site
 * @param description the text of a description block
 * @param extraFrontMatter the text of a {@code :front_matter_extra} block, or ""
 */
public record Body(
    String text,
    PageNeeds needs,
    @Nullable String description,
    String extraFrontMatter,
    List<LogEntry> log) {
  /**
   * An item of a logbook drawer: a change of state, or a note.
   *
   * @param heading the title of the heading that it is under; null for the post's own drawer
   */
  public record LogEntry(
      @Nullable String heading, Timestamp time, @Nullable String state, @Nullable String note) {}
}

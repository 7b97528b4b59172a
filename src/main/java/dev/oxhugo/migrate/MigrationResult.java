package dev.oxhugo.migrate;

import dev.oxhugo.migrate.draft.Proposal;
import dev.oxhugo.migrate.emacs.LispUse;
import dev.oxhugo.report.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a migration did, or in a dry run would do.
 *
 * @param added the settings that oxhugo.toml gains
 * @param settingsText all of that file
 * @param pages what the first export will do; a post without a place is named by its Org file
 * @param changedAssets the existing files in the site that it will replace with other content
 * @param leftOut Org files that will not be exported, each with the reason
 * @param overruled settings of the Emacs configuration that the pages or oxhugo.toml contradict
 * @param unreadLisp configuration files in the folder that mention ox-hugo and were not read
 * @param problems the errors that an export will still meet, and those of the migration itself
 */
public record MigrationResult(
    Path settingsFile,
    List<Proposal> added,
    String settingsText,
    List<PlannedPage> pages,
    List<Path> changedAssets,
    Map<Path, String> leftOut,
    List<Proposal> overruled,
    List<LispUse> lisp,
    List<Path> unreadLisp,
    boolean backedUp,
    List<Problem> problems) {
  /** {@code detail} says what would change for a reader, or why the post fails; it may be empty. */
  public record PlannedPage(Path file, PageFate fate, String detail) {}
}

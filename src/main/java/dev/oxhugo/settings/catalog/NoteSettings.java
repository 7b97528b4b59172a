package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.ChoiceType;
import dev.oxhugo.settings.type.CollectionTypes;
import dev.oxhugo.settings.type.PathGlobs;
import java.util.List;

/** Settings for publishing a folder of linked notes. */
public final class NoteSettings {
  /** Where the pages that link to a page are listed. */
  public enum Backlinks {
    NONE,
    SECTION,
    FRONT_MATTER
  }

  public static final Setting<List<String>> PUBLISH_TAGS =
      Setting.of(
              "publish-tags",
              CollectionTypes.WORDS,
              List.of(),
              "If not empty, only what carries one of these tags is exported.")
          .protective();

  public static final Setting<PathGlobs> EXCLUDE_PATHS =
      Setting.of(
              "exclude-paths",
              new PathGlobs.Type(),
              PathGlobs.NONE,
              "Files and folders that match one of these patterns are private.")
          .protective();

  public static final Setting<Boolean> COPY_DRAFT_ASSETS =
      Setting.flag(
          "copy-draft-assets",
          true,
          "Copy a draft's images and files to `static/`, where Hugo publishes them.");

  public static final Setting<Backlinks> BACKLINKS =
      Setting.of(
          "backlinks",
          new ChoiceType<>(Backlinks.values(), "false none", "section", "front-matter"),
          Backlinks.NONE,
          "List the pages that link to each page, at its end or in its front matter.");

  public static final Setting<Boolean> ROAM_FRONT_MATTER =
      Setting.flag(
          "roam-front-matter",
          false,
          "Put org-roam's aliases and references into the front matter.");

  public static final Setting<Boolean> NOTE_NAMES =
      Setting.flag(
          "note-names",
          false,
          "Name a note's page without the timestamp of its file's name, and date it by that.");

  public static final Setting<Boolean> ROAM_NODES =
      Setting.flag(
          "roam-nodes",
          false,
          "A heading with an `ID` and a publish tag is a page, and `new` writes an `ID`.");

  public static final Setting<Boolean> PLAIN_NOTES =
      Setting.flag(
          "plain-notes",
          false,
          "Export files without keywords, and copy linked files of any kind.");

  public static final Setting<String> SOURCE_URL =
      Setting.text(
          "source-url",
          "",
          "The repository's address, for links to files and folders that are not published.");

  static final List<Setting<?>> ALL =
      List.of(
          PUBLISH_TAGS,
          EXCLUDE_PATHS,
          COPY_DRAFT_ASSETS,
          BACKLINKS,
          ROAM_FRONT_MATTER,
          NOTE_NAMES,
          ROAM_NODES,
          PLAIN_NOTES,
          SOURCE_URL);

  private NoteSettings() {}
}

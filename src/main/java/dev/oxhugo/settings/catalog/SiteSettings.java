package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.CollectionTypes;
import dev.oxhugo.settings.type.PathMap;
import dev.oxhugo.settings.type.PostTemplate;
import dev.oxhugo.settings.type.ScalarTypes;
import dev.oxhugo.settings.type.TemplatesType;
import dev.oxhugo.settings.type.ValueType;
import dev.oxhugo.settings.type.WarningLevels;
import dev.oxhugo.settings.type.ZoneType;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Settings for where Org files are found and where pages and assets go. */
public final class SiteSettings {
  public static final Setting<List<Path>> SOURCES =
      Setting.of(
          "sources",
          CollectionTypes.PATHS,
          List.of(),
          "The Org files and folders to export when the command names none; if empty,"
              + " `content-org`.");

  public static final Setting<Optional<Path>> BASE_DIR =
      Setting.of(
              "base-dir",
              ScalarTypes.PATH,
              Optional.empty(),
              "The Hugo site; if false, the nearest folder above with a Hugo configuration.")
          .withVariable("org-hugo-base-dir")
          .withKeyword("HUGO_BASE_DIR")
          .inherited();

  public static final Setting<String> CONTENT_FOLDER =
      Setting.text(
              "content-folder",
              "content",
              "The site's folder for pages; if not set, Hugo's `contentDir` is used.")
          .withVariable("org-hugo-content-folder")
          .withKeyword("HUGO_BASE_CONTENT_FOLDER")
          .inherited();

  public static final Setting<String> SECTION =
      Setting.text(
              "section",
              "posts",
              "The folder for posts within the content folder; `/` is its root.")
          .withVariable("org-hugo-section")
          .withKeyword("HUGO_SECTION")
          .inherited();

  public static final Setting<Boolean> SECTION_FROM_FOLDER =
      Setting.flag("section-from-folder", false, "Mirror the source folders as sections.");

  public static final Setting<Boolean> BUNDLE_EVERY_POST =
      Setting.flag("bundle-every-post", false, "Write each post as a leaf bundle.");

  public static final Setting<Boolean> OMIT_CHILD_POSTS =
      Setting.flag("omit-child-posts", false, "Leave the posts under a post out of its page.");

  public static final Setting<Boolean> MATCH_LANGUAGES =
      Setting.flag(
          "match-languages",
          false,
          "`name.de.md` sets a post's `language`, and its `language` gives it such a name.");

  public static final Setting<Boolean> EXCUSE_DRAFTS =
      Setting.flag("excuse-drafts", false, "Make each fault in a draft a notice.");

  public static final Setting<Boolean> AUTOMATIC_ALIASES =
      Setting.flag(
          "automatic-aliases", false, "Redirect from each address that a published post leaves.");

  public static final Setting<String> STATIC_SUBDIRECTORY =
      Setting.text(
              "default-static-subdirectory-for-externals",
              "ox-hugo",
              "The folder under `static/` for copies of linked files.")
          .withVariable("org-hugo-default-static-subdirectory-for-externals");

  public static final Setting<List<String>> COPIED_EXTENSIONS =
      Setting.of(
              "external-file-extensions-allowed-for-copying",
              CollectionTypes.WORDS,
              ValueType.words(
                  "avif bmp doc docx gif jpeg jpg mp3 mp4 odt pdf png ppt pptx svg tiff "
                      + "webm webp xls xlsx"),
              "Linked files with these extensions, in any letter case, are copied into the site.")
          .withVariable("org-hugo-external-file-extensions-allowed-for-copying");

  public static final Setting<Boolean> KEEP_PHOTO_LOCATIONS =
      Setting.flag("keep-photo-locations", false, "Publish photos with their GPS position.");

  public static final Setting<String> ASSETS_DIR =
      Setting.of(
          "assets-dir",
          new ScalarTypes.TextType("ox-hugo"),
          "",
          "Copy images to this folder under `assets/`, not to `static/`; true means `ox-hugo`.");

  public static final Setting<Optional<ZoneId>> TIME_ZONE =
      Setting.of(
          "time-zone",
          new ZoneType(),
          Optional.empty(),
          "The zone of dates that name none; if false, `TZ` or the machine's.");

  public static final Setting<PathMap> PATHS =
      Setting.of(
          "paths",
          new PathMap.Type(),
          PathMap.NONE,
          "Prefixes of paths on the writer's machine, each with its folder here.");

  public static final Setting<WarningLevels> WARNINGS =
      Setting.of(
          "warnings",
          new WarningLevels.Type(),
          WarningLevels.NONE,
          "The [problems](problems.md) to silence, or to make errors.");

  public static final Setting<Map<String, PostTemplate>> TEMPLATES =
      Setting.of("templates", new TemplatesType(), Map.of(), "Templates for `oxhugo new`.");

  static final List<Setting<?>> ALL =
      List.of(
          SOURCES,
          BASE_DIR,
          CONTENT_FOLDER,
          SECTION,
          SECTION_FROM_FOLDER,
          BUNDLE_EVERY_POST,
          OMIT_CHILD_POSTS,
          EXCUSE_DRAFTS,
          AUTOMATIC_ALIASES,
          MATCH_LANGUAGES,
          STATIC_SUBDIRECTORY,
          COPIED_EXTENSIONS,
          KEEP_PHOTO_LOCATIONS,
          ASSETS_DIR,
          TIME_ZONE,
          PATHS,
          WARNINGS,
          TEMPLATES);

  private SiteSettings() {}
}

package dev.oxhugo.settings.catalog;

import dev.oxhugo.settings.type.CollectionTypes;
import java.nio.file.Path;
import java.util.List;

/** Settings that carry a site over from ox-hugo. */
public final class MigrationSettings {
  public static final Setting<List<Path>> KEEP_ON_ERROR =
      Setting.of(
          "keep-on-error",
          CollectionTypes.PATHS,
          List.of(),
          "Pages whose post may fail without failing the export. Such a page stays as it is, and"
              + " the errors become warnings.");

  public static final Setting<Boolean> FORCE_BASE_DIR =
      Setting.flag(
          "force-base-dir",
          false,
          "Let this file's `base-dir` outrank those of Org files, as `--base-dir` does.");

  static final List<Setting<?>> ALL = List.of(KEEP_ON_ERROR, FORCE_BASE_DIR);

  private MigrationSettings() {}
}

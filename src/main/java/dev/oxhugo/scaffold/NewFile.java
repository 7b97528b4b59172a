package dev.oxhugo.scaffold;

import dev.oxhugo.hugo.HugoConfig;
import dev.oxhugo.io.FileNames;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.settings.Settings;
import dev.oxhugo.settings.catalog.MarkdownSettings;
import dev.oxhugo.settings.catalog.OrgSettings;
import dev.oxhugo.settings.catalog.SiteSettings;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** An Org file that is yet to be made, with the settings of its folder. */
record NewFile(Path path, Settings settings) {
  Syntax syntax() {
    return Syntax.STANDARD
        .withTodoSequences(settings.get(OrgSettings.TODO_KEYWORDS))
        .withLinks(settings.get(MarkdownSettings.LINKS).keySet(), Map.of())
        .withStructure(
            settings.get(OrgSettings.LIST_ALLOW_ALPHABETICAL),
            settings.get(OrgSettings.INLINETASK_MIN_LEVEL));
  }

  /** The line that tells ox-hugo where the site is, or "" if the settings do or nobody knows. */
  String baseDirLine() {
    Path folder = Objects.requireNonNull(path.getParent());
    return HugoConfig.findSite(folder)
        .filter(site -> !settings.isSet(SiteSettings.BASE_DIR))
        .map(site -> FileNames.relative(folder, site))
        .map(relative -> "#+hugo_base_dir: " + (relative.isEmpty() ? "." : relative) + "\n")
        .orElse("");
  }
}

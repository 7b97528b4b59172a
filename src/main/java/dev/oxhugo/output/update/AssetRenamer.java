package dev.oxhugo.output.update;

import dev.oxhugo.output.PageOutput;
import java.nio.file.Path;
import java.util.Map;

/** Renders a page again when the paths of some of its assets are taken by other files. */
@FunctionalInterface
public interface AssetRenamer {
  /** Leaves every page as it is, so that a clash gets a warning. */
  AssetRenamer NONE = (page, suffixes) -> page;

  /** {@code suffixes} has, for the real path of each such asset, what to add to its name. */
  PageOutput rename(PageOutput page, Map<Path, String> suffixes);
}

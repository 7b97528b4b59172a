package dev.oxhugo.output;

import dev.oxhugo.report.Position;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rendered page and the files that it needs. Relative paths start at the current folder.
 *
 * @param site the Hugo site's folder, which is created if it is missing
 * @param file where the page goes; it is refused unless it is inside the site
 * @param sourceFile the Org file that was exported, even if the post stands in an include
 * @param postName what messages call the post, and what {@code FailedPost} is matched against
 * @param origin where problems with this page are reported
 * @param automaticLastmod the whole {@code lastmod} line, if its value is the time of the export
 */
public record PageOutput(
    Path site,
    Path file,
    String text,
    Path sourceFile,
    String postName,
    Position origin,
    List<AssetCopy> assets,
    @Nullable LastmodLine automaticLastmod) {
  public PageOutput {
    assets = List.copyOf(assets);
  }

  /** Internal. The same page with another text, in which no date is left to be refreshed. */
  public PageOutput withFinalText(String changed) {
    return new PageOutput(site, file, changed, sourceFile, postName, origin, assets, null);
  }
}

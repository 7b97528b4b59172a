package dev.oxhugo.page;

import dev.oxhugo.page.assets.Asset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rendered post.
 *
 * @param automaticLastmod the line of the text that holds the time of the export, or null
 * @param inputs the files besides the post's own and its assets that the text was made from
 */
public record Page(
    String text, @Nullable String automaticLastmod, List<Asset> assets, List<Path> inputs) {
  public Page {
    assets = List.copyOf(assets);
    inputs = List.copyOf(inputs);
  }
}

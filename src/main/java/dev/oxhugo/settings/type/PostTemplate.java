package dev.oxhugo.settings.type;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@code [templates.NAME]} table for {@code oxhugo new}, with what it inherits filled in. A null
 * is a key that neither it nor its ancestors set.
 *
 * @param file the Org file to add to, resolved against the folder of oxhugo.toml
 * @param tags its ancestors' tags, then its own
 * @param properties its ancestors' properties, then its own, in the order written
 */
public record PostTemplate(
    @Nullable Path file,
    @Nullable String under,
    List<String> tags,
    boolean bundle,
    boolean asFile,
    @Nullable String todo,
    Map<String, String> properties,
    @Nullable String body) {
  /** A template that sets nothing. */
  public static final PostTemplate EMPTY =
      new PostTemplate(null, null, List.of(), false, false, null, Map.of(), null);
}

package dev.oxhugo.scaffold.init;

import dev.oxhugo.site.Environment;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What {@code init} is asked to do.
 *
 * @param folder an absolute path, which need not exist
 * @param notes whether the Org files are notes, of which only those tagged public are exported
 * @param hugo the program, or null if it is not installed
 */
public record InitRequest(
    Path folder,
    boolean notes,
    boolean resizeImages,
    @Nullable Pipeline pipeline,
    @Nullable String hugo,
    Environment environment) {}

package dev.oxhugo.output.plan;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A post that gave no page because of an error. What it wrote earlier is kept.
 *
 * @param file where its page would have gone, if that is known
 */
public record FailedPost(Path sourceFile, String postName, @Nullable Path file) {}

package dev.oxhugo.run;

import dev.oxhugo.report.Position;
import dev.oxhugo.settings.Settings;
import java.nio.file.Path;

/**
 * Where a job comes from.
 *
 * @param source the Org file of its post
 * @param folder the folder that it runs in
 * @param settings its post's, for the limits
 */
public record JobOrigin(Path source, Position at, Path folder, Settings settings) {}

package dev.oxhugo.settings.layer;

import dev.oxhugo.report.Position;

/**
 * A keyword of a file, or an {@code EXPORT_} property of a post. Org treats a property whose value
 * is {@code nil} as absent, so the caller leaves those out.
 *
 * @param name in upper case, without {@code EXPORT_}
 */
public record Assignment(String name, String value, Position at) {}

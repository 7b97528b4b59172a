/** Reads TOML, YAML and JSON into one tree of values. */
@NullMarked
package dev.oxhugo.settings.format;

import org.jspecify.annotations.NullMarked;

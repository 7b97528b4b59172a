/** Skips an export when nothing that it depends on has changed. */
@NullMarked
package dev.oxhugo.export.stamp;

import org.jspecify.annotations.NullMarked;

/** Reads settings from each place that can hold them. */
@NullMarked
package dev.oxhugo.settings.layer;

import org.jspecify.annotations.NullMarked;

/** Applies a plan to a site, and reads what earlier exports left there. */
@NullMarked
package dev.oxhugo.output.update;

import org.jspecify.annotations.NullMarked;

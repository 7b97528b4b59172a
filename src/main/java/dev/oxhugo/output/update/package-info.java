/** Compares rendered pages with the site, replaces what changed, and prunes. */
@NullMarked
package dev.oxhugo.output.update;

import org.jspecify.annotations.NullMarked;

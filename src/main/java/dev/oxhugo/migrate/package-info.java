/** Moves a site over from ox-hugo: the work of {@code oxhugo migrate}. */
@NullMarked
package dev.oxhugo.migrate;

import org.jspecify.annotations.NullMarked;

/** Finds out what a theme needs of a page, by reading it and by having Hugo try. */
@NullMarked
package dev.oxhugo.scaffold.theme;

import org.jspecify.annotations.NullMarked;

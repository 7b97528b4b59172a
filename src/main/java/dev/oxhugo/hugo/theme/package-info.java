/** Finds a site's themes and their templates. */
@NullMarked
package dev.oxhugo.hugo.theme;

import org.jspecify.annotations.NullMarked;

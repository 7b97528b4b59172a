/** Finds where links between Org texts lead. */
@NullMarked
package dev.oxhugo.site.link;

import org.jspecify.annotations.NullMarked;

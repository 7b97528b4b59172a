/** Reads dates, as people write them and as Hugo does. */
@NullMarked
package dev.oxhugo.site.date;

import org.jspecify.annotations.NullMarked;

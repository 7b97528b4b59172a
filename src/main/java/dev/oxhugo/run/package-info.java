/** What there is to run for a page, and what comes of it. */
@NullMarked
package dev.oxhugo.run;

import org.jspecify.annotations.NullMarked;

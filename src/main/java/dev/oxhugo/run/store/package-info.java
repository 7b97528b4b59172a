/** The results that a site keeps under .oxhugo/results. */
@NullMarked
package dev.oxhugo.run.store;

import org.jspecify.annotations.NullMarked;

/** Edited text that remembers where each piece was written. */
@NullMarked
package dev.oxhugo.expand.splice;

import org.jspecify.annotations.NullMarked;

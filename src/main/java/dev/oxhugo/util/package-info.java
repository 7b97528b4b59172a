/** Lazy values, parallel loops and maps of lists. */
@NullMarked
package dev.oxhugo.util;

import org.jspecify.annotations.NullMarked;

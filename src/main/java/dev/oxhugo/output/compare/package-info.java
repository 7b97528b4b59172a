/** Compares two pages by what a reader gets from each. No usual export loads it. */
@NullMarked
package dev.oxhugo.output.compare;

import org.jspecify.annotations.NullMarked;

/** Org's macros. */
@NullMarked
package dev.oxhugo.expand.macro;

import org.jspecify.annotations.NullMarked;

/**
 * The only code that uses citeproc-java's {@code internal} packages, which any release may change.
 * Its public API cannot render one item, or give tokens in place of text. No internal type appears
 * in a signature here, and {@code CiteprocBoundaryTest} checks what is assumed of the library.
 */
@NullMarked
package dev.oxhugo.cite.csl.citeproc;

import org.jspecify.annotations.NullMarked;

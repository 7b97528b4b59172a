/** Deprecated names that released signatures still mention. */
@NullMarked
package dev.oxhugo.org.text;

import org.jspecify.annotations.NullMarked;

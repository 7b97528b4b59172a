/** Dashes, quotation marks, timestamps and translated labels. */
@NullMarked
package dev.oxhugo.site.typography;

import org.jspecify.annotations.NullMarked;

/** Writes single files whole, and only inside the site. */
@NullMarked
package dev.oxhugo.output.file;

import org.jspecify.annotations.NullMarked;

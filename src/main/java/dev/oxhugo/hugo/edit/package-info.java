/** Adds values to Hugo's configuration, or says how to. */
@NullMarked
package dev.oxhugo.hugo.edit;

import org.jspecify.annotations.NullMarked;

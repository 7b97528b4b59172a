/** Reads an Emacs configuration as data. */
@NullMarked
package dev.oxhugo.migrate.emacs;

import org.jspecify.annotations.NullMarked;

/** Finds the sources and settings that give the existing pages. */
@NullMarked
package dev.oxhugo.migrate.infer;

import org.jspecify.annotations.NullMarked;

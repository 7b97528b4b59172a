/** Renders posts in memory under draft settings, and compares them with the existing pages. */
@NullMarked
package dev.oxhugo.migrate.trial;

import org.jspecify.annotations.NullMarked;

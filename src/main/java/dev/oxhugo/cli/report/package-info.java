/** Prints problems and results as text, JSON or annotations. */
@NullMarked
package dev.oxhugo.cli.report;

import org.jspecify.annotations.NullMarked;

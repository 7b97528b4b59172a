/** The streams, variables and terminal of the process. */
@NullMarked
package dev.oxhugo.cli.console;

import org.jspecify.annotations.NullMarked;

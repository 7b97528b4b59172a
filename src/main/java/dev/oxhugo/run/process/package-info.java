/** Other programs, started with an argument list and held to limits. */
@NullMarked
package dev.oxhugo.run.process;

import org.jspecify.annotations.NullMarked;

/** The declarations of commands and options, and their parsers. */
@NullMarked
package dev.oxhugo.cli.args;

import org.jspecify.annotations.NullMarked;

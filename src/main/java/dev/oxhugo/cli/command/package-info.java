/** One class for each command. */
@NullMarked
package dev.oxhugo.cli.command;

import org.jspecify.annotations.NullMarked;

/** The record of what earlier runs wrote. */
@NullMarked
package dev.oxhugo.output.manifest;

import org.jspecify.annotations.NullMarked;

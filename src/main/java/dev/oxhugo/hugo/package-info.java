/** What oxhugo knows of Hugo and its configuration. */
@NullMarked
package dev.oxhugo.hugo;

import org.jspecify.annotations.NullMarked;

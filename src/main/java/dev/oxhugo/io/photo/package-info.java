/** Finds and erases the position that a camera wrote into a photo. */
@NullMarked
package dev.oxhugo.io.photo;

import org.jspecify.annotations.NullMarked;

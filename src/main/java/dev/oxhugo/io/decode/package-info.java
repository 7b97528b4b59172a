/** From the bytes of a user's file to text, however it was saved. */
@NullMarked
package dev.oxhugo.io.decode;

import org.jspecify.annotations.NullMarked;

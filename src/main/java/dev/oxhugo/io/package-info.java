/** Every read from the disk, with a journal of them. */
@NullMarked
package dev.oxhugo.io;

import org.jspecify.annotations.NullMarked;

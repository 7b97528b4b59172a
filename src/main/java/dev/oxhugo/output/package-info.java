/** What a caller gives to the writer, and what it reports. */
@NullMarked
package dev.oxhugo.output;

import org.jspecify.annotations.NullMarked;

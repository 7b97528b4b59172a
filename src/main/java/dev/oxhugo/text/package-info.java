/** Character classes and string rules. */
@NullMarked
package dev.oxhugo.text;

import org.jspecify.annotations.NullMarked;

/** {@code #+include:} and {@code #+transclude:}. */
@NullMarked
package dev.oxhugo.expand.include;

import org.jspecify.annotations.NullMarked;

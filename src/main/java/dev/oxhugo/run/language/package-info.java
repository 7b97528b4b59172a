/** How the code of each language is handed to its program. */
@NullMarked
package dev.oxhugo.run.language;

import org.jspecify.annotations.NullMarked;

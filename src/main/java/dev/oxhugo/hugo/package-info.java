/** Hugo's configuration, and the model of what it builds, which knows nothing of Org. */
@NullMarked
package dev.oxhugo.hugo;

import org.jspecify.annotations.NullMarked;

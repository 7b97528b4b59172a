/** The types that settings have. */
@NullMarked
package dev.oxhugo.settings.type;

import org.jspecify.annotations.NullMarked;

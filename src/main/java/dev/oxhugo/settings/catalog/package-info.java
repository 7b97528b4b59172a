/** The declaration of every setting. */
@NullMarked
package dev.oxhugo.settings.catalog;

import org.jspecify.annotations.NullMarked;

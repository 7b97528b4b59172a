/** Sets a site up: the work of {@code oxhugo init}. */
@NullMarked
package dev.oxhugo.scaffold.init;

import org.jspecify.annotations.NullMarked;

/** Renders elements, and decides the space between them. */
@NullMarked
package dev.oxhugo.page.markdown.block;

import org.jspecify.annotations.NullMarked;

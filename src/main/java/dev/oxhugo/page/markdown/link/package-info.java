/** Renders links and images. */
@NullMarked
package dev.oxhugo.page.markdown.link;

import org.jspecify.annotations.NullMarked;

/** Renders objects as Markdown or HTML. */
@NullMarked
package dev.oxhugo.page.markdown.inline;

import org.jspecify.annotations.NullMarked;

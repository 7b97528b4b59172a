/**
 * Writes typed pieces and blocks as Markdown. It alone knows Markdown's syntax, and nothing of Org.
 */
@NullMarked
package dev.oxhugo.page.markdown.write;

import org.jspecify.annotations.NullMarked;

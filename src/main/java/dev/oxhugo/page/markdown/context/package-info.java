/** What the renderers of one page share: numbers, escapes and attributes. */
@NullMarked
package dev.oxhugo.page.markdown.context;

import org.jspecify.annotations.NullMarked;

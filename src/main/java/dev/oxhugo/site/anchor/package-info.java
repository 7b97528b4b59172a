/** Makes anchors from words. */
@NullMarked
package dev.oxhugo.site.anchor;

import org.jspecify.annotations.NullMarked;

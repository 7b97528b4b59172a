/** What the steps of one post's expansion share. */
@NullMarked
package dev.oxhugo.expand.context;

import org.jspecify.annotations.NullMarked;

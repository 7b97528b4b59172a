/** Runs the steps that turn a file or subtree into the content of a post. */
@NullMarked
package dev.oxhugo.expand.post;

import org.jspecify.annotations.NullMarked;

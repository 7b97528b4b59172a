/** The layout that ox-hugo gives to a subtree's lists, tables and code. */
@NullMarked
package dev.oxhugo.expand.subtree;

import org.jspecify.annotations.NullMarked;

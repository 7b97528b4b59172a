/**
 * The Org parser. It takes time linear in its input and follows Emacs's Org 9.6.
 *
 * <p>{@code OrgParser} is the entry. Three layers read one {@code Buffer}, each calling the next:
 * {@code OutlineParser} finds the headings, {@code ElementParser} the blocks, lists, tables and
 * paragraphs of a section, and {@code ObjectParser} what is inline, through the parsers that take
 * an {@code ObjectScope}.
 */
@NullMarked
package dev.oxhugo.org.parse;

import org.jspecify.annotations.NullMarked;

/** The conventions of org-roam and Denote. */
@NullMarked
package dev.oxhugo.site.notes;

import org.jspecify.annotations.NullMarked;

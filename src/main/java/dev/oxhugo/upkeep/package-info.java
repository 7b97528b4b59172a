/** Looks after the pages that an export does not render: kept, moved, stale or now private. */
@NullMarked
package dev.oxhugo.upkeep;

import org.jspecify.annotations.NullMarked;

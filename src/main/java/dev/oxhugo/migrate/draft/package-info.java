/** The oxhugo.toml that a migration is putting together. */
@NullMarked
package dev.oxhugo.migrate.draft;

import org.jspecify.annotations.NullMarked;

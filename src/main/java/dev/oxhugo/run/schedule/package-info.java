/** Runs jobs in parallel, each after those that it depends on. */
@NullMarked
package dev.oxhugo.run.schedule;

import org.jspecify.annotations.NullMarked;

/** The scalars, lists and tables that pass between Org and code. */
@NullMarked
package dev.oxhugo.run.value;

import org.jspecify.annotations.NullMarked;

/** Works out what an export changes on disk. Nothing here writes. */
@NullMarked
package dev.oxhugo.output.plan;

import org.jspecify.annotations.NullMarked;

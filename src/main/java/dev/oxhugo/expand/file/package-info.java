/** Reads Org files with their setup files, once for each run. */
@NullMarked
package dev.oxhugo.expand.file;

import org.jspecify.annotations.NullMarked;

/** Help, the man page and completion scripts, all made from the declarations. */
@NullMarked
package dev.oxhugo.cli.docs;

import org.jspecify.annotations.NullMarked;

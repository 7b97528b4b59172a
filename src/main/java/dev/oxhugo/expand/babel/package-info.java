/** Source blocks on export: {@code :exports}, noweb and results. */
@NullMarked
package dev.oxhugo.expand.babel;

import org.jspecify.annotations.NullMarked;

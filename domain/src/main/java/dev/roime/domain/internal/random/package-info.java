/** Finds the best reorder rule under random demand. */
@NullMarked
package dev.roime.domain.internal.random;

import org.jspecify.annotations.NullMarked;

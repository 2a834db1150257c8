/** Chooses between the exact and the general solver, and says what the limits did. */
@NullMarked
package dev.roime.domain.internal.solver;

import org.jspecify.annotations.NullMarked;

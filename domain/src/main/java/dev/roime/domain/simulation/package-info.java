/** Plays a reorder rule against random customers, to check what a plan promises. */
@NullMarked
package dev.roime.domain.simulation;

import org.jspecify.annotations.NullMarked;

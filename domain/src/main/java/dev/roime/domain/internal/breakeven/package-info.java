/** The values of a parameter at which an item pays. */
@NullMarked
package dev.roime.domain.internal.breakeven;

import org.jspecify.annotations.NullMarked;

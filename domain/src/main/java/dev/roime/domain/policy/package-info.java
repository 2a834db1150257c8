/** A decision (price, order level, reorder point) and the figures that follow from it. */
@NullMarked
package dev.roime.domain.policy;

import org.jspecify.annotations.NullMarked;

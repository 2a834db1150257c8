/** Estimates an item's demand from its sales history. */
@NullMarked
package dev.roime.domain.fit;

import org.jspecify.annotations.NullMarked;

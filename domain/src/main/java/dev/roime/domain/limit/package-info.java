/** What a shop can act on: limits on prices, stock, lots, time and money. */
@NullMarked
package dev.roime.domain.limit;

import org.jspecify.annotations.NullMarked;

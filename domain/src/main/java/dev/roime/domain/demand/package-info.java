/** How fast an item sells, given its price and the stock on the shelf. */
@NullMarked
package dev.roime.domain.demand;

import org.jspecify.annotations.NullMarked;

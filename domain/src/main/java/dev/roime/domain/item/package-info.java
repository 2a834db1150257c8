/** An item: its costs, demand and limits. */
@NullMarked
package dev.roime.domain.item;

import org.jspecify.annotations.NullMarked;

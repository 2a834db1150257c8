/** The set of policies that an item's limits allow. */
@NullMarked
package dev.roime.domain.internal.region;

import org.jspecify.annotations.NullMarked;

/** The general solver: nested line searches on exact slopes, inside branch and bound on tiers and steps. */
@NullMarked
package dev.roime.domain.internal.search;

import org.jspecify.annotations.NullMarked;

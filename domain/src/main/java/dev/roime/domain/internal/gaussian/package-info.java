/**
 * A hierarchy of normal distributions, solved exactly by passing normal equations up and means down. Each node's
 * coefficients are its parent's plus a deviation. It knows nothing of sales.
 */
@NullMarked
package dev.roime.domain.internal.gaussian;

import org.jspecify.annotations.NullMarked;

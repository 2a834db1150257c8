/** Collections that are worked on in parallel, on one machine or on many. */
@NullMarked
package dev.roime.domain.dataset;

import org.jspecify.annotations.NullMarked;

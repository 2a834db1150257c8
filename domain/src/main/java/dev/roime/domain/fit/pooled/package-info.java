/** The fit in which items borrow strength from each other. */
@NullMarked
package dev.roime.domain.fit.pooled;

import org.jspecify.annotations.NullMarked;

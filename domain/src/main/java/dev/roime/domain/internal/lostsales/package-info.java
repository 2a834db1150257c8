/** Evaluates a reorder rule under random demand with lost sales. */
@NullMarked
package dev.roime.domain.internal.lostsales;

import org.jspecify.annotations.NullMarked;

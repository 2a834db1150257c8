/** How items of one group take each other's sales. */
@NullMarked
package dev.roime.domain.internal.rivals;

import org.jspecify.annotations.NullMarked;

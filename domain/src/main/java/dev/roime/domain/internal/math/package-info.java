/** Small numerical tools. */
@NullMarked
package dev.roime.domain.internal.math;

import org.jspecify.annotations.NullMarked;

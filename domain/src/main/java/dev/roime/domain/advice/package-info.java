/** From the best policy to a change that a buyer should make: what it gains over today, and how surely. */
@NullMarked
package dev.roime.domain.advice;

import org.jspecify.annotations.NullMarked;

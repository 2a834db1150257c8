/** Solving one item, and judging a given policy. */
@NullMarked
package dev.roime.application.solve;

import org.jspecify.annotations.NullMarked;

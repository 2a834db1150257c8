/** The time to start. */
@NullMarked
package dev.roime.benchmarks.start;

import org.jspecify.annotations.NullMarked;

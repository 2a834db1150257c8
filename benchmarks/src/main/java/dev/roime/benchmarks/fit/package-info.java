/** Whole runs of {@code fit} on long histories. */
@NullMarked
package dev.roime.benchmarks.fit;

import org.jspecify.annotations.NullMarked;

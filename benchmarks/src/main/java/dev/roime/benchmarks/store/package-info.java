/** Saving and listing scenarios. */
@NullMarked
package dev.roime.benchmarks.store;

import org.jspecify.annotations.NullMarked;

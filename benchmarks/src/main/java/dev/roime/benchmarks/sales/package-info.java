/** The reading and cleaning of order lines. */
@NullMarked
package dev.roime.benchmarks.sales;

import org.jspecify.annotations.NullMarked;

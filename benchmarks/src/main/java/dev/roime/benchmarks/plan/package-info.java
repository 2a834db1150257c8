/** Whole runs of {@code plan}, CSV to CSV, beside one DuckDB query. */
@NullMarked
package dev.roime.benchmarks.plan;

import org.jspecify.annotations.NullMarked;

/** What the benchmarks share: a made-up catalogue, and a way to time whole processes. */
@NullMarked
package dev.roime.benchmarks;

import org.jspecify.annotations.NullMarked;

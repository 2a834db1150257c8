/** Made-up shops whose true demand is known, and what advice wins in them. */
@NullMarked
package dev.roime.benchmarks.advice;

import org.jspecify.annotations.NullMarked;

/** Roime on Apache Spark. Start from {@link dev.roime.spark.RoimeOnSpark}. */
@NullMarked
package dev.roime.spark;

import org.jspecify.annotations.NullMarked;

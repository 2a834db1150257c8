/** The server under load. */
@NullMarked
package dev.roime.benchmarks.server;

import org.jspecify.annotations.NullMarked;

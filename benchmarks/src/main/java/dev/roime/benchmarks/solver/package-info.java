/** The solvers and the budget, measured with JMH. */
@NullMarked
package dev.roime.benchmarks.solver;

import org.jspecify.annotations.NullMarked;

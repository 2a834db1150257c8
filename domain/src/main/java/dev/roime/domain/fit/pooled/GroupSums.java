package dev.roime.domain.fit.pooled;

import dev.roime.domain.internal.gaussian.NormalEquations;
import java.io.Serializable;

/** All that a round needs from some products of one group. Its size does not grow with their number. */
record GroupSums(NormalEquations equations, Statistics statistics, int products) implements Serializable {
    GroupSums merge(GroupSums other) {
        equations.add(other.equations);
        statistics.add(other.statistics);
        return new GroupSums(equations, statistics, products + other.products);
    }
}

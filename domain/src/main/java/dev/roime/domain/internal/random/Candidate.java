package dev.roime.domain.internal.random;

import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.ReorderRule;
import org.jspecify.annotations.Nullable;

/**
 * A rule that was tried. An excess is the share by which it passes its worst limit, and is negative within them all.
 *
 * @param figures null if they could not be computed
 * @param excessIfCheap over the limits that a higher price helps to meet: availability, expense and least stock
 * @param excessIfDear over those that a lower price helps to meet: cycle time and most stock
 */
record Candidate(
        double price,
        long orderAt,
        long lot,
        @Nullable Evaluation figures,
        double score,
        double excessIfCheap,
        double excessIfDear) {
    static Candidate uncomputable(double price, long orderAt, long lot) {
        return new Candidate(price, orderAt, lot, null, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, Double.MAX_VALUE);
    }

    ReorderRule rule() {
        return new ReorderRule(price, orderAt, lot);
    }

    double excess() {
        return Math.max(excessIfCheap, excessIfDear);
    }

    boolean feasible() {
        return excess() <= 0;
    }

    /** A rule within the limits beats any other; of two outside them, the nearer one wins. */
    boolean beats(Candidate other) {
        return (feasible() && other.feasible()) ? score > other.score : excess() < other.excess();
    }
}

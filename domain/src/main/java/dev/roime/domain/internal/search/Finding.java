package dev.roime.domain.internal.search;

import dev.roime.domain.policy.Evaluation;
import java.util.Optional;

/**
 * What a solver found. If no policy clears the criterion's hurdle, it is the policy with the best return.
 *
 * @param roime the return of that policy, or of the policies that run away; −1 where there is none
 * @param proof where the general solver found it by exact slopes
 */
public record Finding(Kind kind, Optional<Evaluation> evaluation, double roime, Optional<Proof> proof) {
    /** The largest order level that is reported as an answer. */
    public static final double MAX_ORDER_LEVEL = 1e12;

    /** Only {@code FOUND} comes with an evaluation. */
    public enum Kind {
        FOUND,
        PRICE_RUNS_AWAY,
        STOCK_RUNS_AWAY,
        LOT_VANISHES,
        NOTHING_SELLS,
        INFEASIBLE,
        UNCOMPUTABLE
    }

    public static Finding of(Evaluation evaluation) {
        return evaluation.policy().orderLevel() > MAX_ORDER_LEVEL
                ? without(Kind.STOCK_RUNS_AWAY, evaluation.roime())
                : new Finding(Kind.FOUND, Optional.of(evaluation), evaluation.roime(), Optional.empty());
    }

    public static Finding without(Kind kind, double roime) {
        return new Finding(kind, Optional.empty(), roime, Optional.empty());
    }

    /** The same in less memory, for one that is kept. */
    public Finding withoutProof() {
        return new Finding(kind, evaluation, roime, Optional.empty());
    }

    Finding provedBy(Proof reasons) {
        return new Finding(kind, evaluation, roime, Optional.of(reasons));
    }
}

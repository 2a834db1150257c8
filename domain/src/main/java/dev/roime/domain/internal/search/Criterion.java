package dev.roime.domain.internal.search;

import dev.roime.domain.policy.Evaluation;

/**
 * What a search maximises.
 *
 * @param perPeriod true for {@code G − hurdle·C}, false for the return
 */
public record Criterion(boolean perPeriod, double hurdle) {
    public static final Criterion RETURN = new Criterion(false, 0);

    public static Criterion profitOver(double hurdle) {
        return new Criterion(true, hurdle);
    }

    /** Higher for the better policy. Where no policy clears the hurdle, the better one is that with the higher return. */
    public double score(Evaluation evaluation) {
        double excess = evaluation.roime() - hurdle;
        return perPeriod && excess > 0 ? excess * evaluation.expenseRate() : excess;
    }
}

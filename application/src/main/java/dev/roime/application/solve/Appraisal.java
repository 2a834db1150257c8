package dev.roime.application.solve;

import dev.roime.application.result.Result;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A given policy beside the best ones.
 *
 * @param brokenLimits the names of the item's limits that the policy does not respect
 * @param bestReturn the MaxROIME result
 * @param bestProfit the MaxProfit result
 */
public record Appraisal(
        String sku, Evaluation evaluation, List<String> brokenLimits, Result bestReturn, Result bestProfit) {
    public Appraisal {
        brokenLimits = List.copyOf(brokenLimits);
    }

    /** The best profit per period less this policy's; negative only if the policy breaks a limit. */
    public OptionalDouble profitLoss() {
        return loss(bestProfit, Figure.PROFIT_RATE);
    }

    /** The best return less this policy's; negative only if the policy breaks a limit. */
    public OptionalDouble roimeLoss() {
        return loss(bestReturn, Figure.ROIME);
    }

    private OptionalDouble loss(Result best, Figure figure) {
        return best.outcome().evaluation().stream()
                .mapToDouble(optimum -> optimum.get(figure) - evaluation.get(figure))
                .findFirst();
    }
}

package dev.roime.application.solve;

import dev.roime.application.result.Result;
import dev.roime.domain.analysis.PaperConstants;
import dev.roime.domain.cycle.CostSplit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.Optional;

/**
 * The answer for one item.
 *
 * @param constants the paper's A, B, Γ and Δ, for an item of the paper's model
 * @param breakdowns one for each result that has a policy
 */
public record Solution(List<Result> results, Optional<PaperConstants> constants, List<Breakdown> breakdowns) {
    public Solution {
        results = List.copyOf(results);
        breakdowns = List.copyOf(breakdowns);
    }

    /** Empty unless both MaxROIME and MaxProfit have an optimal result. */
    public Optional<TradeOff> tradeOff() {
        return optimum(Objective.maxRoime())
                .flatMap(bestReturn ->
                        optimum(Objective.maxProfit()).map(mostProfit -> new TradeOff(bestReturn, mostProfit)));
    }

    private Optional<Evaluation> optimum(Objective objective) {
        return results.stream()
                .filter(result -> result.objective().equals(objective.name()))
                .findFirst()
                .flatMap(result -> result.outcome().optimum());
    }

    /**
     * Where one objective's money goes, and how its stock falls.
     *
     * @param stock the stock at evenly spaced times, from just after a delivery to just before the next
     */
    public record Breakdown(String objective, CostSplit costs, List<Double> stock) {
        public Breakdown {
            stock = List.copyOf(stock);
        }
    }
}

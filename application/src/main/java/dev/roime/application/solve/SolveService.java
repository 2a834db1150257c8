package dev.roime.application.solve;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Result;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.analysis.PaperConstants;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;

/** Solves and evaluates in this process. */
public final class SolveService implements SolveItem {
    private static final int STOCK_CURVE_STEPS = 40;

    @Inject
    public SolveService() {}

    @Override
    public Solution solve(ItemDescription description, Goal goal) {
        CatalogEntry.Valid entry = new CatalogEntry.Valid(description, description.toItem());
        List<Result> results = new ArrayList<>();
        List<Solution.Breakdown> breakdowns = new ArrayList<>();
        for (Objective objective : goal.objectives()) {
            Result result = Result.solving(entry, objective);
            results.add(result);
            result.outcome().evaluation().ifPresent(best -> breakdowns.add(breakdown(entry.item(), objective, best)));
        }
        return new Solution(results, PaperConstants.of(entry.item()), breakdowns);
    }

    @Override
    public Appraisal evaluate(ItemDescription description, Policy policy) {
        CatalogEntry.Valid entry = new CatalogEntry.Valid(description, description.toItem());
        InventoryCycle cycle = InventoryCycle.of(entry.item(), policy);
        Evaluation evaluation = cycle.evaluation()
                .orElseThrow(() -> InvalidValueException.of(
                        "price",
                        policy.price(),
                        "one at which the stock sells in a finite time",
                        "Lower the price, or check the size of the order level."));
        return new Appraisal(
                description.sku(),
                evaluation,
                cycle.brokenLimits(),
                Result.solving(entry, Objective.maxRoime()),
                Result.solving(entry, Objective.maxProfit()));
    }

    private static Solution.Breakdown breakdown(Item item, Objective objective, Evaluation best) {
        InventoryCycle cycle = InventoryCycle.following(item, best);
        List<Double> stock = new ArrayList<>();
        for (int step = 0; step < STOCK_CURVE_STEPS; step++) {
            stock.add(cycle.stockAt(best.cycleTime() * step / STOCK_CURVE_STEPS));
        }
        stock.add(best.policy().reorderPoint());
        return new Solution.Breakdown(objective.name(), cycle.costSplit(), stock);
    }
}

package com.example.scenarios;

import dev.roime.application.Progress;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanService;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.SaveRequest;
import dev.roime.application.scenario.ScenarioService;
import java.util.List;
import java.util.Locale;

/** Saves two revisions of a scenario through Roime's use case into our own repository, and reads them back. */
public final class CompareScenarios {
    private CompareScenarios() {}

    public static void main(String[] arguments) {
        ManageScenarios scenarios = new ScenarioService(new Ledger(), new PlanService());

        scenarios.save(SaveRequest.of("spring", Goal.PROFIT, "today's cost"), catalogAt(20), Progress.NONE);
        scenarios.save(SaveRequest.of("spring", Goal.PROFIT, "a dearer supplier"), catalogAt(25), Progress.NONE);

        for (Revision revision : scenarios.history("spring")) {
            double profit = revision.summary().totals().get(0).profitRate();
            System.out.printf(Locale.ROOT, "%s (%s): profit %.2f%n", revision.ref(), revision.note(), profit);
        }
    }

    private static ItemSource catalogAt(double unitCost) {
        ItemDescription item = ItemDescription.builder()
                .set(ItemField.SKU, "example")
                .set(ItemField.UNIT_COST, unitCost)
                .set(ItemField.ORDER_COST, 1000)
                .set(ItemField.HOLDING_COST, 15)
                .set(ItemField.DEMAND_SCALE, 6000)
                .set(ItemField.PRICE_SENSITIVITY, 0.1)
                .set(ItemField.STOCK_ELASTICITY, 0.3)
                .build();
        return ItemSource.of(List.of(CatalogEntry.of(item)));
    }
}

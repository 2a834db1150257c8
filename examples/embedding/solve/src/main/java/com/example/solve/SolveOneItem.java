package com.example.solve;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import java.util.Locale;

/** Solves the example of Pando et al. (2021) with the domain alone: no container, no files, no database. */
public final class SolveOneItem {
    private SolveOneItem() {}

    public static void main(String[] arguments) {
        Item item = Item.builder()
                .unitCost(20)
                .orderCost(1000)
                .holdingCost(15)
                .demand(Demand.exponential(6000, 0.1, 0.3))
                .build();
        Item onAShelf = item.toBuilder()
                .limit(Limit.maxStock(400))
                .limit(Limit.packSize(24))
                .limit(Limit.priceEnding(0.99, 1))
                .build();

        print("Best return", Objective.maxRoime().optimize(item));
        print("Most profit", Objective.maxProfit().optimize(item));
        print("On a shelf", Objective.maxProfit().optimize(onAShelf));
        print("Best GMROI", new Gmroi().optimize(item.toBuilder().limit(Limit.minOrder(300)).build()));
    }

    private static void print(String title, Outcome outcome) {
        String answer = outcome.optimum()
                .map(best -> String.format(
                        Locale.ROOT,
                        "price %.2f, lot %.1f, profit %.2f",
                        best.policy().price(),
                        best.policy().lotSize(),
                        best.profitRate()))
                .orElse(outcome.message());
        System.out.println(title + ": " + answer);
    }
}

package com.example.solve;

import dev.roime.domain.cycle.CostSplit;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;

/**
 * An objective of our own: gross margin over the average stock at cost. It always favours a smaller lot, so give the
 * item a {@code min_order}. The line in {@code META-INF/services} offers it by name.
 */
public final class Gmroi implements Objective {

    @Override
    public String name() {
        return "gmroi";
    }

    @Override
    public Outcome optimize(Item item) {
        return Objective.maximizing(name(), (figures, cycle) -> {
                    CostSplit costs = cycle.costSplit();
                    double grossMargin = figures.profitRate() + costs.ordering() + costs.holding();
                    return grossMargin / (item.unitCost() * cycle.averageStock());
                })
                .optimize(item);
    }
}

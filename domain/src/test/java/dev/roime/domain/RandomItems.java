package dev.roime.domain;

import static dev.roime.domain.Items.spread;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.RandomDemand;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import java.util.SplittableRandom;

/** Seeded items with random demand, a range of prices and a least availability, of each kind that the solver tells apart. */
public enum RandomItems {
    SLOW,
    FAST,
    SEVERAL_OPEN,
    LUMPS,
    SCATTERED_LEAD_TIME,
    RATE_ERROR,
    /** Lumps and an error in the rate, at any rate of sale. */
    FITTED;

    public Item item(long seed) {
        SplittableRandom random = new SplittableRandom(31 * seed + name().hashCode());
        double cost = spread(random, 4, 40);
        double price = 1.75 * cost;
        double sales = this == FAST
                ? spread(random, 100, 400)
                : spread(random, 1, this == RATE_ERROR || this == FITTED ? 100 : 10);
        double leadTime = this == SEVERAL_OPEN ? spread(random, 4, 20) : spread(random, 0.5, 2);
        double beta = new double[] {0, 0, 0.1, 0.25}[random.nextInt(4)];
        return Item.builder()
                .unitCost(cost)
                .orderCost(cost * (this == SEVERAL_OPEN ? spread(random, 0.05, 1) : spread(random, 0.4, 3)))
                .holdingCost(cost * spread(random, 0.007, 0.035))
                .leadTime(leadTime)
                .demand(Demand.exponential(1, random.nextDouble(1.8, 3) / price, beta)
                        .through(price, Math.max(5, sales), sales))
                .randomDemand(RandomDemand.poisson()
                        .withLumps(this == LUMPS || this == FITTED ? spread(random, 1.4, 3) : 1, 1)
                        .withLeadTimeSd(this == SCATTERED_LEAD_TIME ? leadTime * random.nextDouble(0.1, 0.5) : 0)
                        .withRateError(this == RATE_ERROR || this == FITTED ? random.nextDouble(0.05, 0.4) : 0))
                .limit(Limit.minPrice(1.4 * cost))
                .limit(Limit.maxPrice(2.1 * cost))
                .limit(Limit.minAvailability(new double[] {0.8, 0.95, 0.99}[random.nextInt(3)]))
                .build();
    }
}

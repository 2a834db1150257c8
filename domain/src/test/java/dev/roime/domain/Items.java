package dev.roime.domain;

import dev.roime.domain.demand.Demand;
import dev.roime.domain.demand.DemandCurve;
import dev.roime.domain.item.Discounts;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Items for tests: the paper's example, and random ones from a seed. */
public final class Items {
    private Items() {}

    public static Item.Builder paper() {
        return Item.builder().unitCost(20).orderCost(1000).holdingCost(15).demand(Demand.exponential(6000, 0.1, 0.3));
    }

    public static Item paperWith(Limit... limits) {
        return paper().limits(List.of(limits)).build();
    }

    /** An item of the paper's model, in any currency and unit of time. About one in six is unprofitable. */
    public static Item plain(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double cost = spread(random, 1e-3, 1e6);
        double beta = random.nextInt(6) == 0
                ? 0
                : random.nextInt(8) == 0
                        ? spread(random, 1e-5, 0.1)
                        : random.nextDouble(random.nextInt(5) == 0 ? 0.95 : 0.6);
        double alpha = spread(random, 0.3, 5) / cost;
        double orderCost = cost * spread(random, 0.05, 500);
        double holding = cost * spread(random, 0.002, 1);
        double breakEvenScale = Math.pow(orderCost, 1 - beta)
                * holding
                * Math.pow(alpha * Math.E, 2 - beta)
                * Math.exp(alpha * cost)
                / ((2 - beta) * Math.pow(1 - beta, 1 - beta));
        return Item.builder()
                .unitCost(cost)
                .orderCost(orderCost)
                .holdingCost(holding)
                .demand(Demand.exponential(breakEvenScale * spread(random, 0.4, 100), alpha, beta))
                .build();
    }

    /** A plain item with some of the richer models and some limits, laid around its free optima so that they matter. */
    public static Item limited(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Item plain = plain(seed);
        Evaluation thrifty = Objective.maxRoime().optimize(plain).evaluation().orElseThrow();
        Evaluation near = random.nextBoolean()
                ? thrifty
                : Objective.maxProfit().optimize(plain).evaluation().orElse(thrifty);
        double price = near.policy().price();
        double lot = near.policy().lotSize();
        Item.Builder item = richer(plain, near, random);
        List<Supplier<Limit>> limits = List.of(
                () -> random.nextInt(3) == 0
                        ? Limit.fixedPrice(price * spread(random, 0.8, 1.3))
                        : Limit.minPrice(price * spread(random, 0.6, 1.2)),
                () -> Limit.maxPrice(price * spread(random, 0.8, 2)),
                () -> Limit.priceEnding(decimal(price * 0.01), decimal(price * spread(random, 1e-4, 0.2))),
                () -> Limit.maxStock(near.policy().orderLevel() * spread(random, 0.3, 3)),
                () -> Limit.minStock(lot * spread(random, 0.01, 0.6)),
                () -> Limit.minOrder(lot * spread(random, 0.2, 2)),
                () -> Limit.packSize(decimal(lot * spread(random, 1e-3, 1))),
                () -> Limit.maxCycle(near.cycleTime() * spread(random, 0.3, 1.5)),
                () -> Limit.maxExpense(near.expenseRate() * spread(random, 0.3, 2)));
        for (Supplier<Limit> limit : limits) {
            if (random.nextInt(10) < 3) {
                item.limit(limit.get());
            }
        }
        return item.build();
    }

    /** The item with a tax on its prices, and a charge on its sales. */
    public static Item taxed(Item item, long seed) {
        SplittableRandom random = new SplittableRandom(31 * seed);
        return item.toBuilder()
                .taxRate(random.nextDouble(0.25))
                .salesCharge(item.unitCost() * random.nextDouble(0.3))
                .build();
    }

    /** A valid item whose values are anywhere in the range of a double. */
    public static Item.Builder extreme(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] betas = {
            0, Double.MIN_VALUE, 1e-12, random.nextDouble(), random.nextDouble(), 0.999, Math.nextDown(1.0)
        };
        return Item.builder()
                .unitCost(anySize(random))
                .orderCost(anySize(random))
                .holdingCost(anySize(random))
                .leadTime(random.nextBoolean() ? 0 : anySize(random))
                .demand(Demand.exponential(anySize(random), anySize(random), betas[random.nextInt(betas.length)]));
    }

    public static Item extremeWithLimits(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Item.Builder item = random.nextBoolean() ? extreme(seed) : plain(seed).toBuilder();
        Demand demand = item.build().demand();
        double unitCost = item.build().unitCost();
        List<DoubleConsumer> changes = List.of(
                value -> item.demand(Demand.isoelastic(demand.scale(), value, demand.stockElasticity())),
                value -> item.demand(Demand.linear(demand.scale(), value, demand.stockElasticity())),
                value -> item.holdingExponent(1 + value),
                value -> item.holdingRate(value * unitCost > 0 && value * unitCost < 1e308 ? value : 1),
                item::decayRate,
                value -> item.limit(Limit.minPrice(value)),
                value -> item.limit(Limit.maxPrice(value)),
                value -> item.limit(Limit.priceEnding(0, value)),
                value -> item.limit(Limit.maxStock(value)),
                value -> item.limit(Limit.minStock(value)),
                value -> item.limit(Limit.minOrder(value)),
                value -> item.limit(Limit.packSize(value)),
                value -> item.limit(Limit.maxCycle(value)),
                value -> item.limit(Limit.maxExpense(value)));
        for (DoubleConsumer change : changes) {
            if (random.nextInt(5) == 0) {
                change.accept(anySize(random));
            }
        }
        return item.build();
    }

    private static double anySize(SplittableRandom random) {
        return switch (random.nextInt(12)) {
            case 0 -> random.nextBoolean() ? Double.MIN_VALUE : Double.MAX_VALUE;
            case 1, 2 -> spread(random, 1e-300, 1e300);
            case 3, 4, 5 -> spread(random, 1e-20, 1e20);
            default -> spread(random, 1e-3, 1e3);
        };
    }

    /** Evenly spread in the logarithm. */
    public static double spread(SplittableRandom random, double from, double to) {
        return Math.exp(random.nextDouble(Math.log(from), Math.log(to)));
    }

    private static Item.Builder richer(Item plain, Evaluation near, SplittableRandom random) {
        Item.Builder item = plain.toBuilder();
        Demand demand = plain.demand();
        double price = near.policy().price();
        double lot = near.policy().lotSize();
        if (random.nextInt(3) == 0) {
            DemandCurve curve = random.nextBoolean() ? DemandCurve.isoelastic() : DemandCurve.linear();
            double sensitivity = curve.sensitivityFor(Math.max(2.2, demand.priceSensitivity() * price), price);
            item.demand(new Demand(curve, 1, sensitivity, demand.stockElasticity())
                    .through(price, 1, demand.rate(price, 1)));
        }
        double holding = plain.holdingCost();
        if (random.nextInt(4) == 0) {
            double exponent = 1 + random.nextDouble();
            holding /= Math.pow(lot, exponent - 1);
            item.holdingExponent(exponent).holdingCost(holding);
        }
        if (random.nextInt(3) == 0) {
            item.holdingRate(holding / plain.unitCost());
        }
        if (random.nextInt(4) == 0) {
            item.decayRate(spread(random, 0.01, 1) / near.cycleTime());
        }
        if (random.nextInt(4) == 0) {
            double first = lot * spread(random, 0.5, 2);
            item.discounts(new Discounts(
                    random.nextBoolean() ? Discounts.Kind.ALL_UNITS : Discounts.Kind.INCREMENTAL,
                    List.of(
                            new Discounts.Tier(first, 0.95 * plain.unitCost()),
                            new Discounts.Tier(
                                    first * spread(random, 1.5, 4), plain.unitCost() * spread(random, 0.6, 0.9)))));
        }
        return item;
    }

    private static double decimal(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
    }
}

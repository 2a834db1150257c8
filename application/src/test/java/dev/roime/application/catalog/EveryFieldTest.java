package dev.roime.application.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.Fixtures;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import dev.roime.domain.policy.ReorderRule;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Sets each field on an item that otherwise has a closed form. A field that the evaluation heeds and a solver overlooks
 * shows as a policy that beats the optimum. A new field is tried with a value of its kind, unless it is listed here.
 */
class EveryFieldTest {
    private static final Map<ItemField, String> TEXTS = Map.of(
            ItemField.PERIOD, "week",
            ItemField.DEMAND_CURVE, "linear",
            ItemField.DISCOUNTS, "400:19|1200:17.5",
            ItemField.DISCOUNT_KIND, "incremental",
            ItemField.MUST_STOCK, "yes",
            ItemField.DEMAND_MODEL, "random");
    private static final Map<ItemField, Double> NUMBERS = Map.of(
            ItemField.UNIT_COST, 22.0,
            ItemField.DEMAND_SCALE, 5000.0,
            ItemField.PRICE_ELASTICITY, -3.5,
            ItemField.PRICE_ENDING, 0.5,
            ItemField.PRICE_STEP, 2.0,
            ItemField.MAX_EXPENSE, 5000.0,
            ItemField.SERVICE_LEVEL, 0.99,
            ItemField.HOLDING_EXPONENT, 1.05,
            ItemField.PRICE_SENSITIVITY, 0.09);

    @ParameterizedTest
    @EnumSource
    void noPolicyBeatsTheOptimum(ItemField field) {
        Item item = with(field).toItem();

        assertBest(item, Objective.maxProfit(), Evaluation::profitRate);
        assertBest(item, Objective.maxRoime(), Evaluation::roime);
    }

    private static ItemDescription with(ItemField field) {
        ItemDescription.Builder item = Fixtures.paper()
                .set(ItemField.CURRENT_PRICE, 36)
                .set(ItemField.CURRENT_STOCK, 100)
                .set(ItemField.DEMAND_SD, 30)
                .set(ItemField.LEAD_TIME, 0.1);
        field.alternative().ifPresent(item::unset);
        if (field == ItemField.DEMAND_CURVE) {
            item.set(ItemField.PRICE_SENSITIVITY, 0.02);
        } else if (field == ItemField.DISCOUNT_KIND) {
            item.set(ItemField.DISCOUNTS, TEXTS.get(ItemField.DISCOUNTS));
        }
        return switch (field.kind()) {
            case TEXT -> item.set(field, TEXTS.getOrDefault(field, "text")).build();
            case MONEY -> item.set(field, NUMBERS.getOrDefault(field, 35.0)).build();
            case UNITS -> item.set(field, NUMBERS.getOrDefault(field, 400.0)).build();
            case SHARE, NUMBER ->
                item.set(field, NUMBERS.getOrDefault(field, 0.2)).build();
        };
    }

    /** Tries random policies at every distance from the optimum, and rounded ones so that some meet a limit's steps. */
    private static void assertBest(Item item, Objective objective, ToDoubleFunction<Evaluation> goal) {
        Evaluation best = objective.optimize(item).optimum().orElseThrow();
        assertThat(InventoryCycle.following(item, best).brokenLimits()).isEmpty();
        SplittableRandom random = new SplittableRandom(1);
        double rival = Double.NEGATIVE_INFINITY;
        for (double radius = 1; radius > 1e-4; radius *= 0.995) {
            double price =
                    best.policy().price() * (random.nextBoolean() ? 1 : Math.exp(radius * random.nextGaussian() / 3));
            double lot =
                    best.policy().lotSize() * (random.nextBoolean() ? 1 : Math.exp(radius * random.nextGaussian()));
            double more = random.nextBoolean() ? 0 : radius * lot * random.nextGaussian();
            double charged = random.nextInt(4) == 0 ? Math.ceil(2 * price) / 2 : price;
            InventoryCycle cycle = item.randomDemand().isPresent()
                    ? InventoryCycle.of(
                            item, new ReorderRule(charged, Math.round(Math.max(0, best.orderAt() + more)), (long)
                                    Math.ceil(lot)))
                    : InventoryCycle.of(
                            item,
                            Policy.ofLot(charged, lot, Math.max(0, best.policy().reorderPoint() + more)));
            Optional<Evaluation> allowed =
                    cycle.evaluation().filter(figures -> cycle.brokenLimits().isEmpty());
            rival = Math.max(rival, allowed.map(goal::applyAsDouble).orElse(rival));
        }
        double value = goal.applyAsDouble(best);
        // Under random demand, a fast seller's search ends where five digits are level.
        double slack = item.randomDemand().isPresent() ? 1e-4 : 1e-9;
        assertThat(rival).isBetween(value * (1 - slack), value * (1 + slack));
    }
}

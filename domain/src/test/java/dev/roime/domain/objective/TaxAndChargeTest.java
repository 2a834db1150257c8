package dev.roime.domain.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.BruteForce;
import dev.roime.domain.Items;
import dev.roime.domain.cycle.InventoryCycle;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Policy;
import org.junit.jupiter.api.Test;

class TaxAndChargeTest {
    private static final Policy POLICY = Policy.of(48, 300, 20);

    @Test
    void taxAndChargeComeOutOfRevenueAndLeaveTheExpenseAlone() {
        Item plain = Items.paper().holdingRate(0.5).build();
        Evaluation before = InventoryCycle.of(plain, POLICY).evaluation().orElseThrow();
        Evaluation after = InventoryCycle.of(
                        plain.toBuilder().taxRate(0.2).salesCharge(3).build(), POLICY)
                .evaluation()
                .orElseThrow();

        assertThat(after.expenseRate()).isEqualTo(before.expenseRate());
        assertThat(before.profitRate() - after.profitRate()).isCloseTo((8 + 3) * before.purchaseRate(), within(1e-9));
    }

    @Test
    void theMarginIsOnThePriceWithoutTaxAndIgnoresTheCharge() {
        Item item = Items.paper()
                .taxRate(0.2)
                .salesCharge(1)
                .limit(Limit.minMargin(0.5))
                .build();

        assertThat(Objective.maxProfit()
                        .optimize(item)
                        .optimum()
                        .orElseThrow()
                        .policy()
                        .price())
                .isEqualTo(48);
    }

    @Test
    void aNegativeChargeIsSolvedToo() {
        Item item = Items.paper().salesCharge(-4).build();
        double rival =
                BruteForce.best(item, Evaluation::profitRate, 500).orElseThrow().profitRate();

        assertThat(Objective.maxProfit().optimize(item).optimum().orElseThrow().profitRate())
                .isBetween(rival * (1 - 1e-12), rival * (1 + 1e-6));
    }

    @Test
    void aChargeAboveEveryAllowedPriceIsUnprofitable() {
        Item item = Items.paper().salesCharge(50).limit(Limit.maxPrice(45)).build();

        assertThat(Objective.maxRoime().optimize(item).status()).isEqualTo(Status.UNPROFITABLE);
    }
}

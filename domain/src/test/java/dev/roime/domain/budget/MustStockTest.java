package dev.roime.domain.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.Items;
import dev.roime.domain.item.Item;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MustStockTest {
    private static final List<Item> ITEMS =
            List.of(Items.paper().build(), Items.paper().unitCost(30).build());

    private static Allocation keepingTheDearer(double budget) {
        return Allocation.of(ITEMS, Budget.of(budget), index -> index == 1, Runnable::run);
    }

    private static double total(Allocation allocation, Figure figure) {
        return allocation.outcomes().stream()
                .flatMap(outcome -> outcome.optimum().stream())
                .mapToDouble(best -> best.get(figure))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1500, 3000, 6000, 10_000})
    void anItemThatTheBudgetWouldDropIsKeptWithinIt(double budget) {
        Allocation free = Allocation.of(ITEMS, Budget.of(budget));

        Allocation kept = keepingTheDearer(budget);

        assertThat(free.outcomes().get(1).status()).isEqualTo(Status.EXCLUDED);
        assertThat(kept.outcomes().get(1).status()).isEqualTo(Status.OPTIMAL);
        assertThat(total(kept, Figure.EXPENSE_RATE)).isLessThanOrEqualTo(budget);
        assertThat(total(kept, Figure.PROFIT_RATE)).isBetween(0.0, total(free, Figure.PROFIT_RATE));
        assertThat(kept.upperBound()).isGreaterThanOrEqualTo(total(kept, Figure.PROFIT_RATE));
    }

    @Test
    void itChangesNothingWhereTheItemIsStockedAnyway() {
        assertThat(total(keepingTheDearer(40_000), Figure.PROFIT_RATE))
                .isCloseTo(total(Allocation.of(ITEMS, Budget.of(40_000)), Figure.PROFIT_RATE), within(1e-6));
    }

    @Test
    void aBudgetTooSmallForThemIsRefusedWithTheSumNeeded() {
        assertThatThrownBy(() -> keepingTheDearer(10))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("must_stock need at least");
    }
}

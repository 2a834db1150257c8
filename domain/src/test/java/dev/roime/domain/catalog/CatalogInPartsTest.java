package dev.roime.domain.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.budget.Budget;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogInPartsTest {
    private static final int GROUPS = 6;
    private static final int ITEMS = 24;

    @ParameterizedTest
    @CsvSource({"0, 0, 2500", "0, 1, 2500", "0, 1, 1000", "0.4, 1, 2500", "0, 1, 1e6"})
    void aBudgetIsSharedAlikeHoweverTheCatalogueIsSplit(double diversion, double variety, double money) {
        SplittableRandom random = new SplittableRandom(7);
        List<Listing> listings = IntStream.range(0, ITEMS)
                .mapToObj(i -> Listing.of(Item.builder()
                                .unitCost(5 + variety * random.nextDouble())
                                .orderCost(40)
                                .holdingCost(0.5)
                                .demand(Demand.exponential(1, 0.3, 0)
                                        .through(10, 1, 80 + 60 * variety * random.nextDouble()))
                                .limit(Limit.maxPriceChange(10, 0.1))
                                .build())
                        .withRivals("group " + i % GROUPS, 10, diversion)
                        .withPosition(i))
                .toList();
        List<List<Listing>> parts = IntStream.range(0, GROUPS)
                .mapToObj(group -> listings.stream()
                        .filter(each -> each.position() % GROUPS == group)
                        .toList())
                .toList();
        CatalogObjective objective = CatalogObjective.within(Budget.of(money));

        CatalogOutcome whole = objective.optimize(listings, Runnable::run);
        List<CatalogOutcome> split = objective
                .optimize(Dataset.of(parts, Runnable::run), part -> part, (part, outcome) -> outcome)
                .toList();

        double spent = 0;
        for (int i = 0; i < ITEMS; i++) {
            double expense = expense(split.get(i % GROUPS).outcomes().get(i / GROUPS));
            assertThat(expense).isCloseTo(expense(whole.outcomes().get(i)), within(1e-6));
            spent += expense;
        }
        assertThat(spent).isPositive().isLessThanOrEqualTo(money);
        assertThat(split.get(0).upperBound().orElse(0))
                .isCloseTo(whole.upperBound().orElse(0), within(1e-6));
    }

    private static double expense(Outcome outcome) {
        return outcome.optimum().map(Evaluation::expenseRate).orElse(0.0);
    }
}

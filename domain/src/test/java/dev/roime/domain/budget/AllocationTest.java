package dev.roime.domain.budget;

import static dev.roime.domain.Closeness.share;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.Items;
import dev.roime.domain.Seeds;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
    private static double total(Allocation allocation, Figure figure) {
        return allocation.outcomes().stream()
                .flatMap(outcome -> outcome.optimum().stream())
                .map(best -> best.get(figure))
                .reduce(0.0, Double::sum);
    }

    @Property(seed = "1", tries = 15)
    void aSmallCatalogueIsWithinATenthOfAPercentOfAnExhaustiveSearch(@ForAll(supplier = Seeds.class) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Item> items = ExhaustiveBudget.rivals(random);
        double budget = Items.spread(random, 1500, 50_000);

        Allocation allocation = Allocation.of(items, Budget.of(budget));
        double exhaustive = ExhaustiveBudget.profit(items, budget, 150);

        assertThat(total(allocation, Figure.EXPENSE_RATE)).isLessThanOrEqualTo(budget);
        assertThat(total(allocation, Figure.PROFIT_RATE)).isBetween(0.999 * exhaustive, allocation.upperBound());
        assertThat(exhaustive).isLessThanOrEqualTo(allocation.upperBound() * (1 + 1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e5, 1e6, 1e7})
    void aLongCatalogueComesCloseToItsUpperBound(double budget) {
        SplittableRandom random = new SplittableRandom(1);
        List<Item> items = Stream.generate(
                        () -> Items.paper().unitCost(random.nextDouble(10, 40)).build())
                .limit(2000)
                .toList();

        Allocation allocation = Allocation.of(items, Budget.of(budget));

        assertThat(total(allocation, Figure.EXPENSE_RATE)).isBetween(0.9999 * budget, budget);
        assertThat(total(allocation, Figure.PROFIT_RATE))
                .isCloseTo(allocation.upperBound(), share(1e-4, allocation.upperBound()));
        assertThat(allocation.outcomes()).extracting(Outcome::status).contains(Status.EXCLUDED, Status.UNPROFITABLE);
    }

    @Test
    void equalItemsShareTheMoneyThoughAllDropOutAtOneRate() {
        Allocation allocation =
                Allocation.of(Collections.nCopies(40, Items.paper().build()), Budget.of(100_000));

        assertThat(allocation.outcomes())
                .filteredOn(outcome -> outcome.status() == Status.OPTIMAL)
                .hasSize(16);
        assertThat(total(allocation, Figure.PROFIT_RATE))
                .isCloseTo(allocation.upperBound(), share(1e-4, allocation.upperBound()));
    }

    @Test
    void anAmpleBudgetIsMaxProfit() {
        Item item = Items.paper().build();

        Allocation allocation = Allocation.of(List.of(item), Budget.of(1e6));

        assertThat(allocation.hurdle()).isZero();
        assertThat(allocation.outcomes()).containsExactly(Objective.maxProfit().optimize(item));
    }

    @Test
    void aBudgetBelowTheThriftiestPolicyScalesItDown() {
        Outcome outcome = Allocation.of(List.of(Items.paper().build()), Budget.of(3000))
                .outcomes()
                .get(0);

        assertThat(outcome.optimum().orElseThrow().profitRate()).isCloseTo(1308.57627, within(1e-5));
        assertThat(outcome.binding()).containsExactly("budget");
    }

    @Test
    void aBudgetBoundsAnItemThatIsUnboundedWithoutIt() {
        Item steep = Items.paper().demand(Demand.exponential(6000, 0.1, 0.9)).build();

        assertThat(total(Allocation.of(List.of(steep), Budget.of(1e6)), Figure.EXPENSE_RATE))
                .isBetween(0.999999e6, 1e6);
    }

    @Test
    void noMoneyAndNoItemsAreAnswersToo() {
        assertThat(Allocation.of(List.of(Items.paper().build()), Budget.of(0)).outcomes())
                .extracting(Outcome::status)
                .containsExactly(Status.EXCLUDED);
        assertThat(Allocation.of(List.of(), Budget.of(10)).upperBound()).isZero();
    }

    @Test
    void periodsAreConvertedOrRefusedButNeverAddedAsTheyAre() {
        Item monthly = Items.paper().period(Period.MONTH).build();
        Item yearly = Items.paper()
                .period(Period.YEAR)
                .holdingCost(15 * 12)
                .demand(Demand.exponential(6000 * 12, 0.1, 0.3))
                .build();

        List<Outcome> outcomes = Allocation.of(List.of(monthly, yearly), Budget.of(40_000, Period.MONTH))
                .outcomes();

        assertThat(outcomes.get(0).optimum().orElseThrow().expenseRate()).isCloseTo(20_000, within(1e-3));
        assertThat(outcomes.get(1).optimum().orElseThrow().expenseRate()).isCloseTo(240_000, within(1e-2));
        assertThatThrownBy(() -> Allocation.of(List.of(monthly, yearly), Budget.of(40_000)))
                .hasMessageContaining("40000/month");
        assertThatThrownBy(() -> Allocation.of(List.of(monthly, Items.paper().build()), Budget.of(40_000)))
                .hasMessageContaining("Give every item a period");
    }

    @Test
    void anItemThatIsLeftOutSaysWhetherItsReturnOrTheMoneyFellShort() {
        List<Item> items = new ArrayList<>(Collections.nCopies(40, Items.paper().build()));
        items.add(Items.paper().unitCost(28).build());

        List<Outcome> outcomes = Allocation.of(items, Budget.of(100_000)).outcomes();

        assertThat(outcomes.get(40).message()).contains("that the last money spent earns");
        assertThat(outcomes.subList(0, 40))
                .filteredOn(outcome -> outcome.status() == Status.EXCLUDED)
                .isNotEmpty()
                .allMatch(outcome -> outcome.message().contains("the money that is left"));
    }
}

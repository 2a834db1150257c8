package dev.roime.domain.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roime.domain.Seeds;
import dev.roime.domain.budget.Budget;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Figure;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RivalsTest {
    private static final double TODAY = 10;
    private static final double ORDER_COST = 5;
    private static final double HOLDING_COST = 0.05;
    private static final double REACH = 0.2;

    /** An item whose best ordering is the economic order quantity, so that a group's profit has a formula. */
    private record Good(double sales, double elasticity, double cost, double diversion) {
        double ownSales(double price) {
            return sales * Math.exp(-elasticity * (price / TODAY - 1));
        }

        Listing listing(Limit... limits) {
            Item item = Item.builder()
                    .unitCost(cost)
                    .orderCost(ORDER_COST)
                    .holdingCost(HOLDING_COST)
                    .demand(Demand.exponential(1, elasticity / TODAY, 0).through(TODAY, 1, sales))
                    .limits(List.of(limits))
                    .build();
            return Listing.of(item).withRivals("tea", TODAY, diversion);
        }
    }

    private record Money(double profit, double expense) {}

    private static List<Good> group(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double diversion = random.nextDouble(0.2, 0.7);
        return Stream.generate(() -> new Good(
                        random.nextDouble(50, 150), random.nextDouble(2, 4.5), random.nextDouble(4, 6), diversion))
                .limit(3)
                .toList();
    }

    private static Money money(List<Good> goods, double... prices) {
        double total = goods.stream().mapToDouble(Good::sales).sum();
        double revenue = 0;
        double expense = 0;
        for (int i = 0; i < goods.size(); i++) {
            double sales = goods.get(i).ownSales(prices[i]);
            for (int j = 0; j < goods.size(); j++) {
                Good other = goods.get(j);
                double won = other.ownSales(prices[j]) - other.sales();
                sales -= i == j ? 0 : other.diversion() * won * goods.get(i).sales() / (total - other.sales());
            }
            sales = Math.max(0, sales);
            revenue += prices[i] * sales;
            expense += goods.get(i).cost() * sales + Math.sqrt(2 * ORDER_COST * HOLDING_COST * sales);
        }
        return new Money(revenue - expense, expense);
    }

    private static double jointSearch(List<Good> goods, ToDoubleFunction<Money> score) {
        double[] grid = IntStream.rangeClosed(-20, 20)
                .mapToDouble(step -> TODAY * (1 + REACH * step / 20))
                .toArray();
        double best = Double.NEGATIVE_INFINITY;
        for (double first : grid) {
            for (double second : grid) {
                for (double third : grid) {
                    best = Math.max(best, score.applyAsDouble(money(goods, first, second, third)));
                }
            }
        }
        return best;
    }

    private static List<Outcome> plan(List<Good> goods, CatalogObjective objective) {
        List<Listing> listings = goods.stream()
                .map(good -> good.listing(Limit.maxPriceChange(TODAY, REACH)))
                .toList();
        return objective.optimize(listings, Runnable::run).outcomes();
    }

    private static double[] figures(List<Outcome> outcomes, Figure figure) {
        return outcomes.stream()
                .mapToDouble(outcome -> outcome.optimum().orElseThrow().get(figure))
                .toArray();
    }

    private static double total(List<Outcome> outcomes, Figure figure) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.optimum().stream())
                .mapToDouble(best -> best.get(figure))
                .sum();
    }

    @Property(seed = "1", tries = 12)
    void theMostProfitIsThatOfAJointSearchAndIsReportedAtTrueCosts(@ForAll(supplier = Seeds.class) long seed) {
        List<Good> goods = group(seed);

        List<Outcome> plan = plan(goods, CatalogObjective.each(Objective.maxProfit()));
        Money earned = money(goods, figures(plan, Figure.PRICE));

        assertThat(earned.profit()).isGreaterThanOrEqualTo(jointSearch(goods, Money::profit) * (1 - 1e-9));
        assertThat(total(plan, Figure.PROFIT_RATE)).isCloseTo(earned.profit(), withinPercentage(1e-3));
        assertThat(total(plan, Figure.EXPENSE_RATE)).isCloseTo(earned.expense(), withinPercentage(1e-3));
    }

    @Property(seed = "2", tries = 12)
    void aHurdleRateChargesTheRivalsMoneyToo(@ForAll(supplier = Seeds.class) long seed) {
        List<Good> goods = group(seed);
        ToDoubleFunction<Money> surplus = money -> money.profit() - 0.2 * money.expense();

        List<Outcome> plan = plan(goods, CatalogObjective.each(Objective.hurdleRate(0.2)));

        assertThat(surplus.applyAsDouble(money(goods, figures(plan, Figure.PRICE))))
                .isGreaterThanOrEqualTo(jointSearch(goods, surplus) * (1 - 1e-9));
    }

    @Property(seed = "3", tries = 12)
    void theBestReturnIsThatOfAJointSearch(@ForAll(supplier = Seeds.class) long seed) {
        List<Good> goods = group(seed);
        ToDoubleFunction<Money> roime = money -> money.profit() / money.expense();

        List<Outcome> plan = plan(goods, CatalogObjective.each(Objective.maxRoime()));

        assertThat(roime.applyAsDouble(money(goods, figures(plan, Figure.PRICE))))
                .isGreaterThanOrEqualTo(jointSearch(goods, roime) * (1 - 1e-9));
    }

    @Property(seed = "4", tries = 8)
    void aBudgetEarnsWhatAJointSearchFindsAndIsNotOverspent(@ForAll(supplier = Seeds.class) long seed) {
        List<Good> goods = group(seed);
        double free = total(plan(goods, CatalogObjective.each(Objective.maxProfit())), Figure.EXPENSE_RATE);
        double budget = (free + money(goods, 12, 12, 12).expense()) / 2 + 1;

        List<Outcome> plan = plan(goods, CatalogObjective.within(Budget.of(budget)));

        assertThat(total(plan, Figure.EXPENSE_RATE)).isLessThanOrEqualTo(budget);
        assertThat(total(plan, Figure.PROFIT_RATE))
                .isGreaterThan(0.999 * jointSearch(goods, money -> money.expense() <= budget ? money.profit() : 0));
    }

    @Test
    void pricingOneByOneUndercutsTheRivals() {
        List<Good> goods = Collections.nCopies(3, new Good(100, 3, 5, 0.6));
        double alone = Objective.maxProfit()
                .optimize(goods.get(0).listing().item())
                .optimum()
                .orElseThrow()
                .policy()
                .price();

        double[] together = figures(plan(goods, CatalogObjective.each(Objective.maxProfit())), Figure.PRICE);

        assertThat(alone).isLessThan(TODAY);
        assertThat(money(goods, alone, alone, alone).profit())
                .isLessThan(money(goods, TODAY, TODAY, TODAY).profit());
        assertThat(together).containsOnly(12);
    }

    @Test
    void aCheapItemThatTakesMoreThanItEarnsGoesToItsHighestPriceAndStaysOnSale() {
        Listing dear = new Good(100, 2, 3, 0.6).listing(Limit.maxPriceChange(TODAY, REACH));
        Item item = Item.builder()
                .unitCost(0.5)
                .orderCost(ORDER_COST)
                .holdingCost(0.005)
                .demand(Demand.exponential(1, 3, 0).through(1, 1, 100))
                .limit(Limit.maxPriceChange(1, REACH))
                .build();
        List<Listing> listings = List.of(Listing.of(item).withRivals("tea", 1, 0.6), dear, dear);

        for (CatalogObjective objective : List.of(
                CatalogObjective.each(Objective.maxProfit()),
                CatalogObjective.each(Objective.maxRoime()),
                CatalogObjective.within(Budget.of(1e6)))) {
            assertThat(figures(objective.optimize(listings, Runnable::run).outcomes(), Figure.PRICE)[0])
                    .as(objective.name())
                    .isEqualTo(1.2);
        }
    }

    @Test
    void rivalsWithoutAPriceCapCanHaveNoOptimum() {
        List<Listing> listings = Collections.nCopies(3, new Good(100, 1.5, 5, 0.8).listing());

        assertThat(CatalogObjective.each(Objective.maxProfit())
                        .optimize(listings, Runnable::run)
                        .outcomes())
                .extracting(Outcome::status)
                .containsOnly(Status.UNBOUNDED);
    }

    @Test
    void anotherGroupIsNoRival() {
        Listing tea = new Good(100, 3, 5, 0.6).listing();

        assertThat(CatalogObjective.each(Objective.maxProfit())
                        .optimize(List.of(tea, tea.withRivals("soap", TODAY, 0.6)), Runnable::run)
                        .outcomes())
                .containsOnly(Objective.maxProfit().optimize(tea.item()));
    }
}

package dev.roime.domain.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.budget.Budget;
import dev.roime.domain.catalog.CatalogObjective;
import dev.roime.domain.catalog.Listing;
import dev.roime.domain.demand.Demand;
import dev.roime.domain.item.Item;
import dev.roime.domain.item.Period;
import dev.roime.domain.limit.Limit;
import dev.roime.domain.objective.Objective;
import dev.roime.domain.objective.Status;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PriceAdvisorTest {
    private static final double TODAY = 10;
    private static final PriceAdvisor ADVISOR = PriceAdvisor.of(CatalogObjective.each(Objective.maxProfit()));

    private static Item.Builder item(double sales, double elasticity, double cost) {
        return Item.builder()
                .period(Period.WEEK)
                .unitCost(cost)
                .orderCost(5)
                .holdingCost(0.03)
                .demand(Demand.exponential(1, elasticity / TODAY, 0).through(TODAY, 1, sales))
                .limit(Limit.maxPriceChange(TODAY, 0.1));
    }

    private static Recommendation advise(Item.Builder item, double elasticityError) {
        Prospect prospect = Prospect.builder(Listing.of(item.build()), TODAY)
                .elasticityError(elasticityError, 0)
                .build();
        return ADVISOR.advise(List.of(prospect), Runnable::run).get(0);
    }

    private static double profit(double price, double elasticity) {
        double sales = 100 * Math.exp(-elasticity * (price / TODAY - 1));
        return (price - 6) * sales - Math.sqrt(2 * 5 * 0.03 * sales);
    }

    @Test
    void theGainIsOverTodaysPriceWithItsOwnBestOrdering() {
        Recommendation advice = advise(item(100, 1.5, 6), 0.3);

        assertThat(advice.action()).isEqualTo(Action.RAISE);
        assertThat(advice.gain().expected()).isCloseTo(profit(11, 1.5) - profit(10, 1.5), within(1e-6));
        assertThat(advice.expectedDemand().orElseThrow()).isCloseTo(100 * Math.exp(-0.15), within(1e-6));
        assertThat(advice.reason())
                .isEqualTo("A price 10% higher earns 25% more on each sale, and should sell 14% fewer.");
    }

    @Test
    void theRangeOfTheGainIsThatOfTheElasticityAndOfTheCurvesShape() {
        Gain gain = advise(item(100, 1.5, 6), 0.3).gain();
        double steep = 1.5 + 1.28155 * 0.3;
        double flat = 1.5 - 1.28155 * 0.3;

        assertThat(gain.low()).isCloseTo(profit(11, steep) - profit(10, steep), within(0.05 * gain.expected()));
        double flatAndConstant = flat * Math.log(1.1) / 0.1;
        assertThat(gain.high())
                .isCloseTo(profit(11, flatAndConstant) - profit(10, flat), within(0.05 * gain.expected()));
    }

    @Test
    void anUnsureGainKeepsThePriceAndStillGivesARule() {
        assertThat(advise(item(100, 2.9, 6), 0.1).action()).isEqualTo(Action.LOWER);

        Recommendation unsure = advise(item(100, 2.9, 6), 1.5);

        assertThat(unsure.action()).isEqualTo(Action.KEEP);
        assertThat(unsure.reason()).contains("unsure");
        assertThat(unsure.gain().expected()).isZero();
        assertThat(unsure.outcome().optimum().orElseThrow().policy().price()).isEqualTo(TODAY);
    }

    @Test
    void aGainThatDoesNotPayForTheLabelKeepsThePrice() {
        assertThat(advise(item(2, 2.5, 6), 0).reason()).contains("too little");
    }

    @Test
    void aPriceBelowAFloorMovesWhateverItGains() {
        assertThat(advise(item(100, 2.9, 6).limit(Limit.minPrice(10.5)), 1.5).action())
                .isEqualTo(Action.RAISE);
    }

    @Test
    void whereNoAllowedPriceFitsTodaysStaysWithARule() {
        Recommendation advice = advise(item(100, 1.5, 6).limit(Limit.priceEnding(2.5, 5)), 0);

        assertThat(advice.action()).isEqualTo(Action.KEEP);
        assertThat(advice.outcome().status()).isEqualTo(Status.OPTIMAL);
        assertThat(advice.outcome().codes()).containsExactly("no_allowed_price");
    }

    @Test
    void anItemThatSellsAtALossIsFlaggedAndHasARule() {
        Recommendation advice = advise(item(100, 2, 12), 0.3);

        assertThat(advice.action()).isEqualTo(Action.RAISE);
        assertThat(advice.outcome().codes()).contains("sells_at_a_loss");
        assertThat(advice.outcome().evaluation().orElseThrow().policy().lotSize())
                .isPositive();
    }

    @Test
    void rivalsGainsAddUpToTheWholeAndStayWithThePricesThatMove() {
        List<Prospect> group = Stream.of(
                        item(100, 2, 6), item(60, 3, 5), item(80, 2, 7).limit(Limit.fixedPrice(TODAY)))
                .map(item -> Prospect.builder(Listing.of(item.build()).withRivals("tea", TODAY, 0.5), TODAY)
                        .build())
                .toList();

        List<Recommendation> advice = ADVISOR.advise(group, Runnable::run);
        double whole = advice.stream()
                .mapToDouble(each -> each.outcome().optimum().orElseThrow().profitRate()
                        - each.today().orElseThrow().profitRate())
                .sum();

        assertThat(advice.stream().mapToDouble(each -> each.gain().expected()).sum())
                .isCloseTo(whole, within(1e-9));
        assertThat(advice.get(2).gain().expected()).isZero();
        assertThat(advice.get(2).expectedDemand().orElseThrow()).isGreaterThan(80);
    }

    @Test
    void anErrorThatACategorySharesDoesNotAverageOut() {
        Prospect.Builder prospect =
                Prospect.builder(Listing.of(item(100, 1.5, 6).build()), TODAY);
        Gain own = ADVISOR.advise(List.of(prospect.elasticityError(0.3, 0).build()), Runnable::run)
                .get(0)
                .gain();
        Gain shared = ADVISOR.advise(List.of(prospect.elasticityError(0.3, 0.3).build()), Runnable::run)
                .get(0)
                .gain();
        ToDoubleFunction<Gain> width = gain -> (gain.expected() - gain.low()) / (own.expected() - own.low());

        assertThat(width.applyAsDouble(own.plusInCategory(own))).isCloseTo(Math.sqrt(2), within(1e-9));
        assertThat(width.applyAsDouble(shared.plusInCategory(shared))).isCloseTo(2, within(1e-9));
        assertThat(width.applyAsDouble(shared.plusOtherCategories(shared))).isCloseTo(Math.sqrt(2), within(1e-9));
    }

    @Test
    void aBudgetStopsTheItemThatItCannotAfford() {
        List<Prospect> items = Stream.of(item(100, 2, 4), item(100, 2, 9))
                .map(item -> Prospect.builder(Listing.of(item.build()), TODAY).build())
                .toList();

        assertThat(PriceAdvisor.of(CatalogObjective.within(Budget.of(450))).advise(items, Runnable::run))
                .extracting(Recommendation::action)
                .endsWith(Action.STOP);
    }
}

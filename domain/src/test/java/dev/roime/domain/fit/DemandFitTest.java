package dev.roime.domain.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roime.domain.item.Period;
import dev.roime.domain.item.PriceRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemandFitTest {
    private static final double UNKNOWN = Double.NaN;

    /** With two prices the estimate and its HC0 error have closed forms in the two groups' sums. */
    @Test
    void agreesWithTheClosedFormForTwoPrices() {
        double[] units = {12, 0, 9, 15, 14, 3, 0, 6, 5, 1};

        DemandFit fit = fit(weeks(10, week -> week < 5 ? 2 : 4, week -> units[week], week -> UNKNOWN));

        Estimate estimate = fit.estimate().orElseThrow();
        assertThat(fit.status()).isEqualTo(FitStatus.OK);
        assertThat(estimate.demand().priceSensitivity()).isCloseTo(Math.log(50.0 / 15) / 2, within(1e-10));
        assertThat(estimate.demand().scale()).isCloseTo(10 * 50.0 / 15, within(1e-8));
        assertThat(estimate.priceSensitivityError())
                .hasValueCloseTo(Math.sqrt(146.0 / (50 * 50) + 26.0 / (15 * 15)) / 2, within(1e-10));
        assertThat(estimate.demandSd()).isCloseTo(Math.sqrt((146.0 + 26) / 8), within(1e-9));
        assertThat(estimate.pricesSeen()).isEqualTo(new PriceRange(2, 4));
    }

    /** Over many seeded histories, errors measured in standard errors must look like standard normal draws. */
    @Test
    void recoversSimulatedParametersWithinItsStandardErrors() {
        Random random = new Random(7);
        List<Double> priceScores = new ArrayList<>();
        List<Double> stockScores = new ArrayList<>();
        List<Double> scales = new ArrayList<>();
        for (int trial = 0; trial < 200; trial++) {
            SalesSeries.Builder sales = SalesSeries.builder(Timeline.WEEKS, List.of("deal"));
            for (int week = 0; week < 300; week++) {
                double deal = random.nextInt(5) == 0 ? 1 : 0;
                double price = 3 + random.nextDouble() + week / 300.0 - 0.3 * deal;
                double stock = 50 + 400 * random.nextDouble();
                double mean = 40 * Math.exp(-0.8 * price + 0.5 * deal + 0.002 * (week - 299)) * Math.pow(stock, 0.3);
                sales.add(week, price, poisson(random, mean * (0.5 + random.nextDouble())), stock, UNKNOWN, deal);
            }
            Estimate estimate = DemandFit.of(sales.build(), StockTiming.OPENING, true)
                    .estimate()
                    .orElseThrow();
            priceScores.add((estimate.demand().priceSensitivity() - 0.8)
                    / estimate.priceSensitivityError().orElseThrow());
            stockScores.add((estimate.demand().stockElasticity() - 0.3)
                    / estimate.stockElasticityError().orElseThrow());
            scales.add(Math.log(estimate.demand().scale() / 40));
        }

        for (List<Double> scores : List.of(priceScores, stockScores)) {
            assertThat(mean(scores.stream())).isCloseTo(0, within(3 / Math.sqrt(200)));
            assertThat(Math.sqrt(mean(scores.stream().map(score -> score * score))))
                    .isCloseTo(1, within(3 / Math.sqrt(400)));
        }
        assertThat(mean(scales.stream())).isCloseTo(0, within(0.1));
    }

    @Test
    void aSteepCurveIsDoubtedAndAnAbsurdOneIsNotUsed() {
        IntToDoubleFunction price = week -> 1 + week % 3 * 0.01;
        DemandFit steep = fit(weeks(30, price, week -> 900 * Math.exp(-0.15 * (week % 3)), week -> Double.NaN));
        DemandFit absurd = fit(weeks(30, price, week -> 900 * Math.exp(-0.5 * (week % 3)), week -> Double.NaN));

        assertThat(steep.status()).isEqualTo(FitStatus.OK);
        assertThat(absurd.status()).isEqualTo(FitStatus.PRICE_HELD);
        assertThat(absurd.estimate().orElseThrow().demand().priceSensitivity()).isZero();
        assertThat(List.of(steep, absurd)).allMatch(fit -> fit.notices().get(0).is(FitNotice.IMPLAUSIBLE_ELASTICITY));
    }

    @Test
    void theOrderOfRowsChangesNothing() {
        IntToDoubleFunction units = week -> 90 - 20 * price(week) + week % 7;
        SalesSeries.Builder backwards = SalesSeries.builder(Timeline.WEEKS, List.of());
        for (int week = 29; week >= 0; week--) {
            backwards.add(week, price(week), units.applyAsDouble(week), 50 + week % 7, 1 + week);
        }

        DemandFit fit = fit(backwards.build());

        assertThat(fit).isEqualTo(fit(weeks(30, DemandFitTest::price, units, week -> 50 + week % 7)));
        assertThat(fit.latestPrice()).hasValue(2.5);
        assertThat(fit.latestUnitCost()).hasValue(30);
    }

    @Test
    void aWrongSignHoldsThePriceAtTheDemandFittedThere() {
        DemandFit fit = fit(weeks(20, DemandFitTest::price, week -> 10 * Math.exp(price(week)), week -> UNKNOWN));

        assertThat(fit.status()).isEqualTo(FitStatus.PRICE_HELD);
        assertThat(fit.estimate().orElseThrow().demand().priceSensitivity()).isZero();
        assertThat(fit.estimate().orElseThrow().demand().scale()).isCloseTo(10 * Math.exp(3.5), withinPercentage(1e-7));
        assertThat(fit.message()).contains("Sales rose with the price", "held at 3.5");
        assertThat(fit.notices().get(0).remedy()).containsKey("trend");
    }

    static Stream<SalesSeries> noReliablePriceEffect() {
        return Stream.of(
                weeks(21, DemandFitTest::price, week -> 50 + week % 3 * 20, week -> UNKNOWN),
                weeks(20, DemandFitTest::price, week -> 0.7, week -> UNKNOWN),
                weeks(20, week -> 1.1, week -> 50 + week, week -> UNKNOWN),
                weeks(20, week -> week == 3 ? 1 : 2, week -> week == 3 ? 99 : 50 + week, week -> UNKNOWN),
                weeks(20, week -> 2 + week % 2, week -> week % 2 == 0 ? 5 + week : 0, week -> UNKNOWN));
    }

    @ParameterizedTest
    @MethodSource("noReliablePriceEffect")
    void holdsThePrice(SalesSeries series) {
        assertThat(fit(series).status()).isEqualTo(FitStatus.PRICE_HELD);
    }

    @Test
    void aPriceThatOnlyMovesWithAControlShowsNothing() {
        SalesSeries.Builder sales = SalesSeries.builder(Timeline.WEEKS, List.of("deal", "idle"));
        IntStream.range(0, 20)
                .forEach(week -> sales.add(week, 3 - week % 2, 10 + 30 * (week % 2) + week, UNKNOWN, 1, week % 2, 0));

        DemandFit fit = fit(sales.build());

        assertThat(fit.status()).isEqualTo(FitStatus.PRICE_HELD);
        assertThat(fit.message()).contains("The control idle does not vary");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.2, 1.4})
    void aStockElasticityOutOfRangeIsRefittedAsZero(double elasticity) {
        IntToDoubleFunction stock = week -> 20 + week % 5;
        IntToDoubleFunction units =
                week -> 99 * Math.exp(-price(week)) * Math.pow(stock.applyAsDouble(week), elasticity);

        DemandFit fit = fit(weeks(40, DemandFitTest::price, units, stock));

        assertThat(fit.estimate())
                .isEqualTo(fit(weeks(40, DemandFitTest::price, units, week -> UNKNOWN))
                        .estimate());
        assertThat(fit.message()).contains("came out as " + elasticity);
    }

    @Test
    void aClosingStockOpensTheNextPeriodOnly() {
        IntToDoubleFunction closing = week -> week == 10 ? 0 : 20 + week * 7 % 11;
        SalesSeries.Builder sales = SalesSeries.builder(Timeline.WEEKS, List.of());
        IntStream.range(0, 40).filter(week -> week != 20).forEach(week -> {
            double units = 99 * Math.exp(-price(week)) * Math.sqrt(closing.applyAsDouble(week - 1));
            sales.add(week, week == 30 ? 0 : price(week), week == 35 ? -1 : units, closing.applyAsDouble(week), 1);
        });

        DemandFit fit = DemandFit.of(sales.build(), StockTiming.CLOSING, false);

        assertThat(fit.estimate().orElseThrow().demand().stockElasticity()).isCloseTo(0.5, within(1e-9));
        assertThat(fit.observations()).isEqualTo(33);
        assertThat(fit.omitted())
                .isEqualTo(Map.of(
                        Omission.UNKNOWN_STOCK,
                        2,
                        Omission.OUT_OF_STOCK,
                        2,
                        Omission.NO_PRICE,
                        1,
                        Omission.NO_UNITS,
                        1));
    }

    @Test
    void tooLittleDataGivesNoFitAndSaysWhy() {
        SalesSeries.Builder twoStores = SalesSeries.builder(Timeline.WEEKS, List.of());
        IntStream.range(0, 40).forEach(row -> twoStores.add(row / 2, price(row), 5, UNKNOWN, 1));

        assertThat(Map.of(
                        "covers only 4 periods", weeks(4, DemandFitTest::price, week -> 5, week -> 9),
                        "covers only 0 periods", weeks(0, DemandFitTest::price, week -> 5, week -> 9),
                        "Only 0 periods can be used", weeks(20, week -> UNKNOWN, week -> 5, week -> 9),
                        "sold in 0 periods", weeks(20, DemandFitTest::price, week -> 0, week -> 9),
                        "Name the column that tells them apart", twoStores.build()))
                .allSatisfy((cause, series) -> {
                    assertThat(fit(series).status()).isEqualTo(FitStatus.NO_FIT);
                    assertThat(fit(series).message()).contains(cause);
                });
    }

    static Stream<Arguments> calendars() {
        LocalDate start = LocalDate.of(2024, 1, 31);
        return Stream.of(
                Arguments.of((IntUnaryOperator) i -> i, Period.DAY),
                Arguments.of((IntUnaryOperator) i -> i + 2 * (i / 5), Period.DAY),
                Arguments.of((IntUnaryOperator) i -> 4 * i + i % 3, Period.DAY),
                Arguments.of((IntUnaryOperator) i -> 7 * (i + i / 3), Period.WEEK),
                Arguments.of((IntUnaryOperator) i -> (int) start.plusMonths(i).toEpochDay(), Period.MONTH),
                Arguments.of((IntUnaryOperator) i -> 28 * i + 7 * (i / 3), Period.MONTH),
                Arguments.of((IntUnaryOperator) i -> (int) start.plusYears(i).toEpochDay(), Period.YEAR),
                Arguments.of((IntUnaryOperator) i -> 7 * (2 * i + i / 2), Period.WEEK),
                Arguments.of((IntUnaryOperator) i -> 7 * (4 * i + i * i), Period.WEEK),
                Arguments.of(
                        (IntUnaryOperator)
                                i -> (int) start.plusMonths(2 * i + i / 2).toEpochDay(),
                        Period.MONTH),
                Arguments.of(
                        (IntUnaryOperator)
                                i -> (int) start.plusYears(2 * i + i / 2).toEpochDay(),
                        Period.YEAR),
                Arguments.of((IntUnaryOperator) i -> 14 * i, null),
                Arguments.of((IntUnaryOperator) i -> 28 * i, null));
    }

    @ParameterizedTest
    @MethodSource("calendars")
    void worksOutThePeriodFromTheDates(IntUnaryOperator day, Period period) {
        SalesSeries.Builder sales = SalesSeries.builder(Timeline.DATES, List.of());
        IntStream.range(0, 24).forEach(i -> sales.add(day.applyAsInt(i), 2, 5, UNKNOWN, 1));

        assertThat(fit(sales.build()).period()).isEqualTo(Optional.ofNullable(period));
    }

    @Test
    void noFiniteHistoryBreaksAFit() {
        Random random = new Random(8);
        for (int trial = 0; trial < 500; trial++) {
            double reach = Math.pow(10, random.nextInt(4) - 1);
            IntToDoubleFunction wild =
                    week -> random.nextInt(9) == 0 ? 0 : Math.exp(reach * random.nextGaussian() % 700);

            DemandFit fit = DemandFit.of(weeks(25, wild, wild, wild), StockTiming.OPENING, trial % 2 == 0);

            assertThat(fit.message()).doesNotContain("NaN", "Infinity");
            fit.estimate()
                    .ifPresent(estimate -> assertThat(estimate.demandSd()
                                    + estimate.priceSensitivityError().orElse(0)
                                    + estimate.stockElasticityError().orElse(0))
                            .isFinite());
        }
    }

    private static double price(int week) {
        return 2 + week % 4 * 0.5;
    }

    private static SalesSeries weeks(
            int count, IntToDoubleFunction price, IntToDoubleFunction units, IntToDoubleFunction stock) {
        SalesSeries.Builder sales = SalesSeries.builder(Timeline.WEEKS, List.of());
        for (int week = 0; week < count; week++) {
            sales.add(week, price.applyAsDouble(week), units.applyAsDouble(week), stock.applyAsDouble(week), 1 + week);
        }
        return sales.build();
    }

    private static DemandFit fit(SalesSeries series) {
        return DemandFit.of(series, StockTiming.OPENING, false);
    }

    private static double mean(Stream<Double> values) {
        return values.mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** The number of arrivals, with exponential gaps, within the mean. */
    private static int poisson(Random random, double mean) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}

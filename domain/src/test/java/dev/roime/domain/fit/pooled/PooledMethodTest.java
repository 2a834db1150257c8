package dev.roime.domain.fit.pooled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.fit.Coefficient;
import dev.roime.domain.fit.DemandModel;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.fit.FitSettings;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.fit.ItemFit;
import dev.roime.domain.fit.ItemHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.fit.ShopFit;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.fit.pooled.MadeUpSales.Product;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PooledMethodTest {
    private static final FitSettings SETTINGS = FitSettings.STANDARD.withStockTiming(StockTiming.OPENING);

    private final MadeUpSales shop = new MadeUpSales();

    @Test
    void recoversElasticitiesAndTheDemandAheadWithHonestIntervals() {
        shop.groups = 10;
        Recovery found = recovery(1);

        assertThat(found.mean(PooledMethodTest::elasticityError)).isCloseTo(0, within(0.15));
        assertThat(found.mean(PooledMethodTest::covers)).isBetween(0.7, 0.9);
        assertThat(found.mean((truth, model) -> Math.abs(model.currentDemand() / truth.demand() - 1)))
                .isLessThan(0.06);
        assertThat(found.mean(
                        (truth, model) -> model.promotionEffect().orElseThrow().value()))
                .isCloseTo(Math.log(1.2), within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void findsDiversion(double diversion) {
        shop.diversion = diversion;

        assertThat(recovery(2)
                        .mean((truth, model) -> model.diversion().orElseThrow().value()))
                .isCloseTo(diversion, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void stockingUpForTheSeasonIsNoEffectOfStock(double beta) {
        shop.groups = 2;
        shop.stockElasticity = beta;

        assertThat(recovery(3)
                        .mean((truth, model) ->
                                model.stockElasticity().orElseThrow().value()))
                .isCloseTo(beta, within(0.04));
    }

    @Test
    void promotionsThatSoldNothingAndLeftNoTraceDoNotInflateTheOthers() {
        shop.groups = 15;
        shop.usualSales = 0.25;
        shop.hidesUnsoldOffers = true;
        Recovery found = recovery(10);

        assertThat(found.mean(
                        (truth, model) -> model.promotionEffect().orElseThrow().value()))
                .isCloseTo(Math.log(1.2), within(0.1));
        assertThat(found.mean(PooledMethodTest::elasticityError)).isCloseTo(0, within(0.3));
    }

    @Test
    void inflationIsNoChangeOfPrice() {
        shop.yearlyInflation = 0.3;
        shop.promotedShare = 0;
        Recovery found = recovery(4);

        assertThat(found.fit.notices()).anyMatch(notice -> notice.is(FitNotice.INFLATION));
        assertThat(found.mean(PooledMethodTest::elasticityError)).isCloseTo(0, within(0.2));
    }

    @Test
    void storesThatShareTheirGoodWeeksAreNoIndependentEvidence() {
        shop.groups = 4;
        shop.stores = 8;
        shop.weeks = 52;
        shop.weeklyNoise = 0.4;
        Recovery found = recovery(5);

        assertThat(found.mean(PooledMethodTest::covers)).isGreaterThan(0.7);
        assertThat(found.mean((truth, model) -> model.currentDemand() / truth.demand()))
                .isCloseTo(1, within(0.1));
    }

    @Test
    void aPriceCutInThePeakMonthsIsNotCreditedWithThePeak() {
        SplittableRandom random = new SplittableRandom(6);
        SalesSeries.Builder candles = SalesSeries.builder(Timeline.DATES, List.of());
        for (int day = MadeUpSales.FIRST_DAY; day < MadeUpSales.FIRST_DAY + 3 * 364; day += 7) {
            boolean peak = LocalDate.ofEpochDay(day).getMonthValue() >= 11;
            double price = (peak ? 17 : 19) + random.nextInt(3);
            double mean = (peak ? 400 : 200) * Math.exp(-0.1 * (price - 20));
            candles.add(day, price, Math.rint(random.nextGaussian(mean, Math.sqrt(mean))), Double.NaN, Double.NaN);
        }

        assertThat(alone(candles).fit().estimate().orElseThrow().demand().priceSensitivity())
                .isCloseTo(0.1, within(0.015));
    }

    @Test
    void neitherTheCurrencyNorTheThreadsChangeAnything() {
        shop.groups = 3;
        shop.stores = 2;
        shop.weeks = 30;
        List<DemandModel> plain = recovery(7).models();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<DemandModel> threaded;
        try {
            threaded = new Recovery(List.of(), fit(histories(shop.draw(7)), threads)).models();
        } finally {
            threads.shutdown();
        }
        shop.currency = 16_000;
        List<DemandModel> converted = recovery(7).models();

        for (int i = 0; i < plain.size(); i++) {
            assertThat(threaded.get(i).estimate()).isEqualTo(plain.get(i).estimate());
            assertThat(converted.get(i).priceElasticity().low())
                    .isCloseTo(plain.get(i).priceElasticity().low(), within(1e-6));
            assertThat(converted.get(i).currentDemand())
                    .isCloseTo(plain.get(i).currentDemand(), withinPercentage(1e-4));
        }
    }

    @Test
    void anItemAloneAtOnePriceGetsThePublishedMeanAndSaysSo() {
        ItemFit fit = alone(steady(6, 7));
        DemandModel model = fit.fit().model().orElseThrow();

        assertThat(fit.fit().status()).isEqualTo(FitStatus.OK);
        assertThat(fit.fit().notices()).anyMatch(notice -> notice.is(FitNotice.LOW_EVIDENCE));
        assertThat(model.evidence()).isZero();
        assertThat(model.priceElasticity().value()).isCloseTo(-2.62, within(0.1));
        assertThat(model.priceElasticity().high() - model.priceElasticity().low())
                .isGreaterThan(2);
        assertThat(model.currentDemand()).isCloseTo(20, withinPercentage(5));
        assertThat(Arrays.stream(model.fittedUnits(fit.history())).sum()).isCloseTo(120, withinPercentage(2));
    }

    @Test
    void aNewItemBorrowsItsGroupsElasticity() {
        shop.groups = 1;
        List<Product> products = shop.draw(8);
        List<List<ItemHistory>> all = new ArrayList<>(histories(products));
        SalesSeries.Builder launch = SalesSeries.builder(Timeline.DATES, List.of());
        IntStream.range(shop.weeks - 3, shop.weeks)
                .forEach(week -> launch.add(MadeUpSales.FIRST_DAY + 7 * week, 5, 20, Double.NaN, Double.NaN));
        all.add(
                0,
                List.of(ItemHistory.builder("New", launch.build()).group("G0").build()));

        DemandModel model =
                new Recovery(products, fit(all, Runnable::run)).models().get(0);

        assertThat(model.evidence()).isZero();
        assertThat(model.priceElasticity().value())
                .isCloseTo(
                        products.stream()
                                .mapToDouble(Product::elasticity)
                                .average()
                                .orElseThrow(),
                        within(0.3));
    }

    @ParameterizedTest
    @CsvSource({"3,7,NO_FIT", "4,7,OK", "13,1,NO_FIT", "14,1,OK"})
    void theWholeHistoryNeedsFourPeriodsAndTwoWeeks(int periods, int days, FitStatus status) {
        assertThat(alone(steady(periods, days)).fit().status()).isEqualTo(status);
    }

    @Test
    void noFiniteHistoryBreaksAFit() {
        SplittableRandom random = new SplittableRandom(9);
        for (int trial = 0; trial < 150; trial++) {
            double reach = Math.pow(10, random.nextInt(4) - 2);
            DoubleSupplier wild = () -> random.nextInt(9) == 0 ? 0 : Math.exp(reach * random.nextGaussian());
            List<List<ItemHistory>> products = new ArrayList<>();
            for (int product = 0; product < 3; product++) {
                List<ItemHistory> stores = new ArrayList<>();
                for (int store = 0; store <= trial % 2; store++) {
                    SalesSeries.Builder series = SalesSeries.builder(Timeline.WEEKS, List.of("control"));
                    IntStream.range(random.nextInt(20), 20)
                            .forEach(week -> series.add(
                                    week,
                                    wild.getAsDouble(),
                                    wild.getAsDouble(),
                                    wild.getAsDouble(),
                                    wild.getAsDouble(),
                                    wild.getAsDouble()));
                    stores.add(ItemHistory.builder(product + "/" + store, series.build())
                            .build());
                }
                products.add(stores);
            }

            for (DemandModel model : new Recovery(List.of(), fit(products, Runnable::run)).models()) {
                assertThat(model.priceElasticity().value()).isBetween(DemandModel.STEEPEST_ELASTICITY, 0.0);
                assertThat(model.currentDemand()
                                + model.demandError()
                                + model.estimate().demandSd())
                        .isFinite();
            }
        }
    }

    private record Recovery(List<Product> truth, ShopFit fit) {
        /** Of each product's first store. */
        List<DemandModel> models() {
            return fit.products().toList().stream()
                    .flatMap(stores -> stores.get(0).fit().model().stream())
                    .toList();
        }

        double mean(ToDoubleBiFunction<Product, DemandModel> measure) {
            List<DemandModel> models = models();
            assertThat(models).hasSameSizeAs(truth);
            return IntStream.range(0, truth.size())
                    .mapToDouble(i -> measure.applyAsDouble(truth.get(i), models.get(i)))
                    .average()
                    .orElseThrow();
        }
    }

    private Recovery recovery(long seed) {
        List<Product> truth = shop.draw(seed);
        return new Recovery(truth, fit(histories(truth), Runnable::run));
    }

    private static double elasticityError(Product truth, DemandModel model) {
        return model.priceElasticity().value() - truth.elasticity();
    }

    private static double covers(Product truth, DemandModel model) {
        Coefficient elasticity = model.priceElasticity();
        return elasticity.low() <= truth.elasticity() && truth.elasticity() <= elasticity.high() ? 1 : 0;
    }

    private static SalesSeries.Builder steady(int periods, int days) {
        SalesSeries.Builder series = SalesSeries.builder(Timeline.DATES, List.of());
        IntStream.range(0, periods)
                .forEach(period ->
                        series.add(MadeUpSales.FIRST_DAY + days * period, 5, 19 + period % 3, Double.NaN, Double.NaN));
        return series;
    }

    private static ItemFit alone(SalesSeries.Builder series) {
        ItemHistory history = ItemHistory.builder("Alone", series.build()).build();
        return fit(List.of(List.of(history)), Runnable::run)
                .products()
                .toList()
                .get(0)
                .get(0);
    }

    private static List<List<ItemHistory>> histories(List<Product> products) {
        return products.stream().map(Product::stores).toList();
    }

    private static ShopFit fit(List<List<ItemHistory>> products, Executor executor) {
        return new PooledMethod().fit(Dataset.of(products, executor), SETTINGS);
    }
}

package dev.roime.formats.sales;

import static dev.roime.formats.sales.Shop.day;
import static dev.roime.formats.sales.Shop.lines;
import static dev.roime.formats.sales.Shop.week;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roime.domain.fit.SalesSeries;
import dev.roime.domain.item.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of the cleaning, each on the smallest file that shows it. */
class CleaningTest {
    private static final String ORDERS = "order,date,sku,units,price";
    private static final String PERIODS = "sku,date,units,price";

    /** Six lines on each day of twenty weeks, so that a silence is a closure. */
    private static final String BREAD = lines(840, i -> i + "," + day(i / 6) + ",Bread,1,2");

    @Test
    void aWeekWithoutALineIsZeroIfTheShopTradedAndUnknownIfNot() {
        String bread = lines(210, i -> i / 42 == 2 ? "" : i + "," + day(i / 6) + ",Bread,1,2");

        Shop shop = Shop.of(ORDERS + bread + "a," + week(0) + ",Jam,1,3\nb," + week(4) + ",Jam,2,3");

        assertThat(shop.units("Bread")).containsExactly(42.0, 42.0, 42.0, 42.0);
        assertThat(shop.units("Jam")).containsExactly(1.0, 0.0, 0.0, 2.0);
        assertThat(shop.column("Jam", SalesSeries::price)).containsOnly(3.0);
    }

    @Test
    void unfinishedWeeksAreWeighedByTheirDays() {
        Shop shop = Shop.of(ORDERS + lines(6 * 27, i -> i + "," + day(3 + i / 6) + ",Bread,1,2"));

        List<Double> exposures = shop.column("Bread", SalesSeries::exposure);
        assertThat(exposures.get(0)).isCloseTo(4 / 7.0, within(1e-9));
        assertThat(exposures.subList(1, 4)).containsOnly(1.0);
        assertThat(exposures.get(4)).isCloseTo(2 / 7.0, within(1e-9));
    }

    @Test
    void monthsOfFourAndFiveWeeksAreWeighedByTheirLength() {
        Shop shop = Shop.of(PERIODS
                + lines(12, i -> "A," + week(i / 3 * 13 + i % 3 * 4) + "," + (i % 3 == 2 ? 50 : 40) + ",5"));

        List<Double> exposures = shop.column("A", SalesSeries::exposure);
        assertThat(exposures.get(2) / exposures.get(1)).isCloseTo(1.25, within(1e-9));
        assertThat(exposures.get(11)).isEqualTo(exposures.get(2));
    }

    @Test
    void aSteadySellerThatFallsSilentHasStoppedButASlowOneHasNot() {
        Shop shop = Shop.of(ORDERS
                + BREAD
                + lines(14, i -> "s" + i + "," + week(i) + ",Steady,2,3")
                + lines(3, i -> "r" + i + "," + week(i * 6) + ",Rare,1,3"));

        assertThat(shop.item("Steady").discontinued()).isTrue();
        assertThat(shop.item("Rare").discontinued()).isFalse();
        assertThat(shop.units("Rare")).hasSize(20);
    }

    @Test
    void aDayWithPriceZeroAndNoSalesCountsAndAStockOutDoesNot() {
        Shop shop = Shop.of(PERIODS + ",stockout hours"
                + lines(4, i -> "A," + day(i) + (i == 1 ? ",0,0,0" : i == 2 ? ",1,5,6" : ",2,5,0")));

        SalesSeries series = shop.item("A").series();
        assertThat(List.of(series.showsDemand(1), series.showsDemand(2))).containsExactly(true, false);
        assertThat(series.price(1)).isEqualTo(5);
    }

    @Test
    void aBulkOrderIsSetAsideUnlessItCameBack() {
        String bulk = ORDERS + BREAD + "b," + day(15) + ",Bread,500,2\n";

        assertThat(Shop.of(bulk).units("Bread")).containsOnly(42.0);
        assertThat(Shop.of(bulk).column("Bread", SalesSeries::unusualUnits).get(2))
                .isEqualTo(500);
        assertThat(Shop.of(bulk).said("bulk_order")).contains("500 units", "2025-01-20", "line 842");

        Shop refunded = Shop.of(bulk + "r," + day(30) + ",Bread,-500,2");
        assertThat(refunded.units("Bread")).containsOnly(42.0);
        assertThat(refunded.column("Bread", SalesSeries::unusualUnits)).containsOnly(0.0);
    }

    @ParameterizedTest
    @CsvSource({"5, 10", "3.5, 400"})
    void aSpikeIsABulkOrderUnlessThePriceExplainsIt(double price, double kept) {
        Shop shop = Shop.of(PERIODS + lines(20, i -> "A," + week(i) + (i == 9 ? ",400," + price : ",10,5")));

        assertThat(shop.units("A").get(9)).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource({"450, 4.5", "0.045, 4.5", "50, 5", "37, 5"})
    void aWildPriceIsMendedOrReplacedAndItsUnitsStay(double typed, double taken) {
        Shop shop = Shop.of(PERIODS + lines(20, i -> "A," + week(i) + (i == 9 ? ",12," + typed : ",10,5")));

        assertThat(shop.column("A", SalesSeries::price).get(9)).isEqualTo(taken);
        assertThat(shop.units("A").get(9)).isEqualTo(12);
        assertThat(shop.said("price_mistyped")).contains("line 11");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # A dip that ends, a cut that lasts, a peak, and a deep dip that has only begun.
            10 10 10 10 8 8 10 10 10 10 10 10, 2, 10
            10 10 10 10 8 8 8 8 8 8 8 8,       0, 8
            8 8 8 10 8 8 8 10 8 8 8 8,         0, 8
            10 10 10 10 10 10 10 10 10 10 10 7, 1, 10
            """)
    void promotionsAreToldFromChangesOfTheRegularPrice(String prices, int promoted, double today) {
        String[] price = prices.split(" ", -1);

        Shop shop = Shop.of(PERIODS + lines(price.length, i -> "A," + week(i) + ",10," + price[i]));

        assertThat(shop.column("A", SalesSeries::promotion))
                .filteredOn(share -> share > 0)
                .hasSize(promoted);
        assertThat(shop.item("A").currentPrice()).hasValue(today);
    }

    @Test
    void wholesaleLinesDoNotMakeALowPriceSeemToSell() {
        Shop shop = Shop.of(ORDERS + BREAD + lines(30, i -> "w" + i + "," + week(i / 3 * 2) + ",Bread,24,1.6"));

        assertThat(shop.column("Bread", SalesSeries::price)).containsOnly(2.0);
        assertThat(shop.units("Bread").get(0)).isEqualTo(42 + 72);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2052-03-04", "1970-01-01", "2026-03-04"})
    void aStrayDateDoesNotMoveTheHistory(String date) {
        Shop shop = Shop.of(ORDERS + BREAD + "x," + date + ",Bread,1,2");

        assertThat(shop.units("Bread")).hasSize(20).containsOnly(42.0);
        assertThat(shop.said("stray_dates")).contains("1 row", "Bread");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void noUnitIsLostAndTheOrderOfLinesDoesNotMatter(int seed) {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>();
        double total = 0;
        for (int i = 0; i < 900; i++) {
            int units = random.nextInt(300) == 0 ? 400 : 1 + random.nextInt(3);
            int day = random.nextInt(200);
            double price = random.nextInt(200) == 0 ? 500 : day / 14 % 5 == 2 ? 4 : 5;
            rows.add(i + "," + day(day) + ",A," + units + "," + price);
            boolean refunded = random.nextInt(20) == 0;
            rows.add(refunded ? "r" + i + "," + day(day + random.nextInt(20)) + ",A," + -units + "," + price : "");
            total += refunded ? 0 : units;
        }
        SalesReader.Builder reader = SalesReader.builder()
                .period(List.of(Period.DAY, Period.WEEK, Period.MONTH).get(seed % 3));
        Shop shop = Shop.of(reader, ORDERS + lines(rows.size(), rows::get), "");
        Collections.shuffle(rows, random);
        Shop shuffled = Shop.of(reader, ORDERS + lines(rows.size(), rows::get), "");

        assertThat(shop.column("A", (series, row) -> series.units(row) + series.unusualUnits(row)).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .isEqualTo(total);
        assertThat(shuffled.units("A")).isEqualTo(shop.units("A"));
        assertThat(shuffled.column("A", SalesSeries::price)).isEqualTo(shop.column("A", SalesSeries::price));
    }
}

package dev.roime.formats.sales;

import static dev.roime.formats.sales.Shop.day;
import static dev.roime.formats.sales.Shop.lines;
import static dev.roime.formats.sales.Shop.week;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.fit.SalesSeries;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What shops write, or leave unwritten, that would mislead if it were taken at its word. */
class ShopHabitsTest {
    private static final String ORDERS = "order,date,sku,units,price";

    /** Forty weeks of bread, and two lines of jam on each day of the weeks in which it sells. */
    private static String jam(IntPredicate sellsInWeek) {
        return ORDERS
                + lines(280, i -> "b" + i + "," + day(i) + ",Bread,1,2")
                + lines(560, i -> sellsInWeek.test(i / 14) ? i + "," + day(i / 2) + ",Jam,1,3" : "");
    }

    private static List<Integer> weeksOutOfStock(Shop shop) {
        SalesSeries series = shop.item("Jam").series();
        return IntStream.range(0, series.size())
                .filter(series::stockOut)
                .boxed()
                .toList();
    }

    @Test
    void aSteadySellersSilenceIsAStockOut() {
        Shop shop = Shop.of(jam(week -> week != 20 && week != 21));

        assertThat(weeksOutOfStock(shop)).containsExactly(20, 21);
        assertThat(shop.said("stock_out_assumed")).contains(week(20).toString());
    }

    @Test
    void theSilencesOfAnItemThatSellsInBurstsAreZeros() {
        assertThat(weeksOutOfStock(Shop.of(jam(week -> week % 3 == 0)))).isEmpty();
    }

    @Test
    void aSilenceAtTheEndIsNoStockOutIfTheShelfHasStock() {
        String sales = jam(week -> week < 38);

        assertThat(weeksOutOfStock(Shop.of(sales, "sku,stock\nJam,0"))).containsExactly(38, 39);
        assertThat(weeksOutOfStock(Shop.of(sales, "sku,stock\nJam,50"))).isEmpty();
    }

    @Test
    void aLongPauseIsNamedAsASeason() {
        Shop shop = Shop.of(jam(week -> week < 10 || week >= 30));

        assertThat(weeksOutOfStock(shop)).hasSize(20);
        assertThat(shop.said("long_pause")).contains(week(10).toString(), "seasonal");
    }

    @Test
    void anItemThatMustBeStockedIsOutOfStockAndNotDropped() {
        String sales = jam(week -> week < 34);

        assertThat(Shop.of(sales, "sku,stock\nJam,0").said("discontinued")).contains("must_stock");
        Shop kept = Shop.of(sales, "sku,stock,must_stock\nJam,0,yes");
        assertThat(kept.item("Jam").discontinued()).isFalse();
        assertThat(weeksOutOfStock(kept)).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2,2025-01-07,A,2,5,refunded\n2,2025-01-09,A,-2,5,refunded",
                "2,2025-01-07,A,2,5,paid\n3,2025-01-09,A,-2,5,refunded",
                "2,2025-01-07,A,2,5,paid\n3,2025-01-09,A,2,-5,paid",
                "2,2025-01-07,A,2,5,Cancelled by customer",
                "2,2025-01-07,A,2,5,Storniert",
                "1,2025-01-06,10% on your order,1,-2.5,paid"
            })
    void whatWasTakenBackIsTakenOffOnce(String more) {
        Shop shop = Shop.of(ORDERS + ",status\n1,2025-01-06,A,5,5,paid\n" + more);

        assertThat(shop.skus()).containsExactly("A");
        assertThat(shop.units("A")).containsExactly(5.0);
    }

    @ParameterizedTest
    @CsvSource({"Line total, 10, 8", "Discount, 0, 20", "Discount percent, 0, 20"})
    void aDiscountIsFoundHoweverItIsWritten(String heading, String usual, String reduced) {
        Shop shop = Shop.of(ORDERS + "," + heading
                + lines(21, i -> i + "," + day(i) + ",A,1,10," + (i / 7 == 1 ? reduced : usual)));

        assertThat(shop.column("A", SalesSeries::price)).containsExactly(10.0, 8.0, 10.0);
        assertThat(shop.column("A", SalesSeries::regularPrice)).containsOnly(10.0);
    }

    @Test
    void totalsWithoutTaxAreNoDiscounts() {
        Shop shop = Shop.of(ORDERS + ",subtotal" + lines(21, i -> i + "," + day(i) + ",A,1,12,10"));

        assertThat(shop.column("A", SalesSeries::price)).containsOnly(12.0);
    }

    @Test
    void anUnclearNumberInAColumnThatIsNotNeededDoesNoHarm() {
        Shop shop = Shop.of("sku,date,units,price,revenue" + lines(8, i -> "A," + week(i) + ",300,5,\"1,500\""));

        assertThat(shop.units("A")).containsOnly(300.0);
    }

    @Test
    void anOrdersTotalIsNotTakenForALines() {
        String sales = "order,date,sku,qty,Total"
                + lines(20, i -> i / 2 + "," + day(i / 2) + ",A" + i % 2 + ",1," + (20 + i / 2));

        assertThatThrownBy(() -> Shop.of(sales)).hasMessageContaining("total of the whole order");
    }

    @Test
    void weighedGoodsHaveThePriceOnTheirLabel() {
        Shop shop = Shop.of("order,date,sku,qty,amount\n1,2025-01-06,A,0.212,2.12\n2,2025-01-07,A,0.655,6.54"
                + "\n3,2025-01-08,A,1.31,13.09");

        assertThat(shop.item("A").currentPrice()).hasValue(9.99);
    }

    @Test
    void aWeekGoesByItsFirstDay() {
        Shop shop = Shop.of("sku,Week ending,units,price" + lines(8, i -> "A," + day(6 + 7 * i) + ",3,5"));

        assertThat(shop.item("A").series().time(0)).isEqualTo((int) week(0).toEpochDay());
    }

    @Test
    void aSkuTypedInTwoWaysIsOneItemUnlessItsNamesDiffer() {
        String sales = ORDERS + ",name\n1,2025-01-06,ab1,1,5,Mug\n2,2025-01-06,AB1,2,5,%s\n3,2025-01-07,AB1,2,5,%<s";

        assertThat(Shop.of(sales.formatted("Mug")).units("AB1")).containsExactly(5.0);
        assertThat(Shop.of(sales.formatted("Mug")).said("skus_look_alike")).contains("Added 1 SKU", "ab1");
        assertThat(Shop.of(sales.formatted("Cup")).skus()).containsExactly("ab1", "AB1");
    }

    @ParameterizedTest
    @CsvSource({"3.6, 3.6", "9, 3", "1.5, 3"})
    void aListPriceFarFromAllThatWereChargedIsNotTodays(double listed, double today) {
        assertThat(Shop.of(jam(week -> true), "sku,price\nJam," + listed)
                        .item("Jam")
                        .currentPrice())
                .hasValue(today);
    }

    @ParameterizedTest
    @CsvSource({"Lead time, 14, LEAD_TIME, 2", "lead_time, 2, LEAD_TIME, 2", "VAT, 20, TAX_RATE, 0.2"})
    void aBareNumberInAProductListIsInTheShopsUnit(String heading, String cell, ItemField field, double value) {
        assertThat(Shop.of(jam(week -> true), "sku," + heading + "\nJam," + cell)
                        .fields("Jam")
                        .number(field))
                .hasValue(value);
    }

    @Test
    void anItemWithoutStockCostsWhatWasLastPaid() {
        Shop shop = Shop.of(jam(week -> true), "Item Code,Valuation Rate,Last Purchase Rate\nJam,0,1.5\nBread,1,1.2");

        assertThat(shop.item("Jam").unitCost()).hasValue(1.5);
        assertThat(shop.item("Bread").unitCost()).hasValue(1);
    }

    @Test
    void storesThatAreAddedUpHaveTheirStockAddedUp() {
        Shop shop = Shop.of(ORDERS + "\n1,2025-01-06,1001.0,1,5", "sku,store,stock\n1001,North,30\n1001,South,12");

        assertThat(shop.history().stockOnHand(shop.item("1001.0"))).hasValue(42);
        assertThat(shop.codes()).doesNotContain("listed_twice");
    }

    @Test
    void refundsAfterTheLastOrderDoNotLengthenTheHistory() {
        Shop shop = Shop.of(jam(week -> true) + lines(20, i -> "r" + i + "," + day(281 + 2 * i) + ",Jam,-1,3"));

        assertThat(shop.codes()).doesNotContain("discontinued");
        assertThat(shop.units("Jam")).hasSize(40);
    }

    @ParameterizedTest
    @CsvSource({"'', 3", "',stock', 0"})
    void zeroRowsOfASteadySellerAreAStockOutUnlessTheStockIsKnown(String stock, int weeks) {
        Shop shop = Shop.of("sku,date,units,price" + stock
                + lines(30, i -> "Jam," + week(i) + (i / 3 == 5 ? ",0,3" : ",40,3") + (stock.isEmpty() ? "" : ",90")));

        assertThat(weeksOutOfStock(shop)).hasSize(weeks);
    }

    @ParameterizedTest
    @CsvSource({"39.99, 20, 9.99", "1.99, 20, 9.99", "39.99, 1, 39.99", "1.99, 150, 1.99"})
    void aLonePriceThatMovedNoSalesIsASlip(double typed, int units, double taken) {
        Shop shop = Shop.of("sku,date,units,price"
                + lines(30, i -> "A," + week(i) + "," + (i == 9 ? units + "," + typed : "20,9.99")));

        assertThat(shop.column("A", SalesSeries::price).get(9)).isEqualTo(taken);
    }

    @Test
    void aStretchOfPricesInCentsIsMendedWhole() {
        Shop shop = Shop.of("sku,date,units,price" + lines(40, i -> "A," + week(i) + ",20," + (i < 25 ? 999 : 9.99)));

        assertThat(shop.column("A", SalesSeries::price)).containsOnly(9.99);
    }

    @Test
    void aPriceAndACostThatGrowWithTheUnitsAreTheLinesTotals() {
        Shop shop = Shop.of(ORDERS + ",cost"
                + lines(
                        21,
                        i -> i + "," + day(i) + ",A,"
                                + List.of("1,5,3", "2,10,6", "3,15,9").get(i % 3)));

        assertThat(shop.column("A", SalesSeries::price)).containsOnly(5.0);
        assertThat(shop.item("A").unitCost()).hasValue(3);
    }

    @Test
    void salesInMoneyAreNotTakenForUnits() {
        assertThatThrownBy(() ->
                        Shop.of("sku,date,sales,price" + lines(20, i -> "A," + week(i) + "," + (5 + i) * 4.5 + ",4.5")))
                .hasMessageContaining("is money");
    }

    @Test
    void aListsTimesSuitRowsAFortnightApart() {
        Shop shop = Shop.of(
                "sku,date,units,price" + lines(20, i -> "A," + week(2 * i) + ",20,5"),
                "sku,Lead time,Shelf life\nA,7 days,4 weeks");

        assertThat(shop.fields("A").number(ItemField.LEAD_TIME)).hasValue(0.5);
        assertThat(shop.fields("A").number(ItemField.MAX_CYCLE)).hasValue(2);
    }

    @Test
    void whatIsOnOrderCountsAsStock() {
        Shop shop = Shop.of(jam(week -> true), "sku,On hand,On order\nJam,3,100");

        assertThat(shop.history().stockOnHand(shop.item("Jam"))).hasValue(103);
    }

    @Test
    void aProductListInPlaceOfTheSalesIsNamedAsOne() {
        assertThatThrownBy(() -> Shop.of("Handle,Title,Variant SKU,Variant Price\nmug,Mug,A,5"))
                .hasMessageContaining("Give it as the product list");
    }
}

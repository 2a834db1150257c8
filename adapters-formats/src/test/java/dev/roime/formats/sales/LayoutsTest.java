package dev.roime.formats.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.catalog.ItemField;
import dev.roime.domain.fit.SalesSeries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final String MUGS = "Order,Date,SKU,Qty,Price\n1,2025-01-06,MUG,3,10\n2,2025-01-19,MUG,2,10\n";

    /** Each holds three mugs in one week and two in the next, at 10, among what is no sale. */
    @ParameterizedTest
    @ValueSource(strings = {"""
            Name,Financial Status,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Cancelled at,Id
            #1,paid,2025-01-12 23:50:00 -0700,2,Mug,10.00,MUG,,91
            #1,,2025-01-12 23:50:00 -0700,1,Mug,10.00,,,
            #2,paid,2025-01-13 09:00:00 -0700,7,Mug,10.00,MUG,2025-01-14 09:00:00 -0700,92
            #2,,2025-01-13 09:00:00 -0700,1,Cup,4.00,CUP,,
            #3,refunded,2025-01-14 09:00:00 -0700,1,Mug,10.00,MUG,,93
            #4,paid,2025-01-15 09:00:00 -0700,2,Mug,10.00,MUG,,94
            #4,,2025-01-15 09:00:00 -0700,1,Tip,2.00,,,
            """, """
            Date,Time,Category,Item,Qty,Price Point Name,SKU,Gross Sales,Discounts,Net Sales,Tax,Event Type,Location
            01/15/2025,10:00,None,Custom Amount,1.0,,,$3.00,$0.00,$3.00,$0.00,Payment,Stall
            01/14/2025,10:00,Cups,Mug,-1.0,Regular,MUG,-$10.00,$0.00,-$10.00,$0.00,Refund,Stall
            01/13/2025,10:00,Cups,Mug,3.0,Regular,MUG,$30.00,$0.00,$30.00,$0.00,Payment,Stall
            01/06/2025,10:00,Cups,Mug,3.0,Regular,MUG,$30.00,$0.00,$30.00,$0.00,Payment,Stall
            """, """
            Order Date,Product Variant,Qty Ordered,Untaxed Total,Status
            2025-01-06 09:00:00,[MUG] Mug,3,30,Sales Order
            2025-01-07 09:00:00,[MUG] Mug,9,90,Quotation Sent
            2025-01-13 09:00:00,[MUG] Mug,9,90,Cancelled
            2025-01-14 09:00:00,[MUG] Mug,2,20,Sales Order
            """, """
            Order Reference,Order Date,Status,Order Lines/Product,Order Lines/Quantity,Order Lines/Unit Price
            S1,2025-01-06 09:00:00,sale,[MUG] Mug,2,10
            ,,,[MUG] Mug,1,10
            S2,2025-01-07 09:00:00,sent,[MUG] Mug,9,10
            ,,,[MUG] Mug,9,10
            S3,2025-01-14 09:00:00,sale,[MUG] Mug,2,10
            """, """
            Order Ref/Date,Product,Quantity,Unit Price,Discount (%),Subtotal w/o Tax,Subtotal
            2025-01-06 09:00:00,[MUG] Mug,3,10,0,30,36
            2025-01-14 09:00:00,[MUG] Mug,2,10,0,20,24
            """, """
            "Item Code","Item Name","Item Group","Posting Date","Stock Qty","Rate","Amount"
            "MUG","Mug","Cups","06-01-2025",3,10,30
            "MUG","Mug","Cups","14-01-2025",2,10,20
            "Total","","","",5,10,50
            """, """
            sale/sale_date,product/code,quantity,unit_price,sale/state
            2025-01-06,MUG,3,10,done
            ,MUG,9,10,draft
            2025-01-14,MUG,2,10,processing
            """, """
            InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice
            1,MUG,MUG,4,2025-01-06 08:26:00,10
            1,POST,POSTAGE,1,2025-01-06 08:26:00,18
            2,MUG,damaged,-20,2025-01-08 08:26:00,0
            C3,MUG,MUG,-1,2025-01-13 08:26:00,10
            4,MUG,MUG,2,2025-01-20 08:26:00,10
            """, """
            Order Number,Order Status,Order Date,SKU,Item #,Item Name,Quantity (- Refund),Item Cost
            1,Completed,2025-01-06 10:00,MUG,1,Mug,3,10
            2,Failed,2025-01-07 10:00,MUG,1,Mug,9,10
            3,Processing,2025-01-14 10:00,MUG,1,Mug,2,10
            """, """
            amazon-order-id\tpurchase-date\tlast-updated-date\tsku\titem-status\tquantity\titem-price
            1\t2025-01-06T10:00:00+00:00\t2025-02-01T10:00:00+00:00\tMUG\tShipped\t3\t30
            2\t2025-01-14T10:00:00+00:00\t2025-02-02T10:00:00+00:00\tMUG\tShipped\t2\t20
            """, """
            Receipt,Rung up,SKU,Qty,Line total,Type
            1,2025-01-06,MUG,3,30,Sale
            2,2025-01-13,MUG,3,30,Sale
            Receipt,Rung up,SKU,Qty,Line total,Type
            3,2025-01-14,MUG,1,10,Return
            """})
    void everyExportGivesTheSameWeeks(String export) {
        Shop shop = Shop.of(export);

        assertThat(shop.skus()).containsExactly("MUG");
        assertThat(shop.units("MUG")).filteredOn(units -> units > 0).containsExactly(3.0, 2.0);
        assertThat(shop.column("MUG", SalesSeries::price)).containsOnly(10.0);
        assertThat(shop.item("MUG").series().time(0)).isEqualTo(Shop.MONDAY.toEpochDay());
        assertThat(shop.codes()).doesNotContain("unreadable_row");
    }

    @Test
    void anOrdersDiscountIsSharedOutAndTodaysPriceIsTheListedOne() {
        Shop shop = Shop.of("""
                Name,Created at,Discount Amount,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku
                #1,2025-01-06 10:00:00 +0100,10,3,Mug,10,
                #1,2025-01-06 10:00:00 +0100,,1,Pot,20,
                """);

        assertThat(shop.column("Mug", SalesSeries::price)).containsExactly(8.0);
        assertThat(shop.column("Pot", SalesSeries::promotion)).containsExactly(1.0);
        assertThat(shop.item("Pot").currentPrice()).hasValue(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            Handle,Title,Type,Option1 Name,Option1 Value,Variant SKU,Variant Price,Cost per item,Status
            mug,Mug,Cups,Size,S,SMALL,8,3,active
            mug,,,,L,'MUG,10.5,4,
            mug,,,,,,,,
            """, """
            URL handle,Title,Type,Product category,Option1 value,SKU,Price,Cost per item
            mug,Mug,,Cups,Default Title,MUG,10.5,4
            """, """
            ID,Type,SKU,Name,In stock?,Stock,Sale price,Regular price,Categories,Parent,Cost of goods
            1,variable,MUGS,Mug,1,,,,Cups,,
            2,variation,MUG,Mug - L,1,,9,10.5,,MUGS,4
            """, """
            Token,Item Name,Variation Name,SKU,Category,Price,Default Unit Cost
            X1,Mug,Regular,MUG,Cups,10.50,4.00
            """, """
            ID,Internal Reference,Name,Product Category,Sales Price,Cost
            __export__.product_1,MUG,Mug,Cups,10.5,4
            """, """
            Item Code,Item Name,Item Group,Standard Selling Rate,Valuation Rate
            MUG,Mug,Cups,10.5,4
            """, """
            code,name,template/id,list_price,cost_price,default_uom/name,category
            MUG,Mug,1,10.5000,4.0000,Unit,Cups
            """})
    void everyProductListGivesPriceCostAndCategory(String products) {
        Shop shop = Shop.of(MUGS, products);

        assertThat(shop.item("MUG").currentPrice()).hasValue(10.5);
        assertThat(shop.item("MUG").unitCost()).hasValue(4);
        assertThat(shop.fields("MUG").text(ItemField.CATEGORY)).hasValue("Cups");
        assertThat(shop.history().stockOnHand(shop.item("MUG"))).isEmpty();
        assertThat(shop.said("never_sold")).doesNotContain("MUGS");
    }

    @Test
    void theJoinNamesWhatMatchedOnNeitherSideAndWhatMatchedTwice() {
        Shop shop = Shop.of(MUGS + "3,2025-01-19,007,1,2\n4,2025-01-19,NEW,1,2\n", """
                SKU,Cost,Lead time,VAT,On hand,Status
                mug ,1,,,,archived
                mug ,4,14 days,20%,30,
                7,POA,,,,
                OLD,1,,,,
                """);

        assertThat(shop.item("MUG").unitCost()).hasValue(4);
        assertThat(shop.fields("MUG").number(ItemField.LEAD_TIME)).hasValue(2);
        assertThat(shop.fields("MUG").number(ItemField.TAX_RATE)).hasValue(0.2);
        assertThat(shop.history().stockOnHand(shop.item("MUG"))).hasValue(30);
        assertThat(shop.said("listed_twice")).contains("1 item", "\"MUG\"");
        assertThat(shop.said("not_in_product_list")).contains("1 item", "\"NEW\"");
        assertThat(shop.said("never_sold")).contains("1 item", "\"OLD\"");
        assertThat(shop.said("unreadable_row")).contains("line 4", "POA");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Product title,SKU,Items sold,N. Revenue,Orders\nMug,MUG,3,30,2",
                "Date,Order #,Product(s),Items sold,N. Revenue\n2025-01-06,1,3× Mug,3,30"
            })
    void wooCommercesReportsAreNoHistory(String report) {
        assertThatThrownBy(() -> Shop.of(report)).hasMessageContainingAll("no history of items", "a row for each line");
    }

    @Test
    void asksSoonerThanTakeAnOrderForAnItemOrPickOneOfTwoDates() {
        String lines = Shop.lines(40, i -> i + "," + Shop.day(i / 2) + "," + (i % 2 == 0 ? "Mug" : "Pot") + ",1,5");
        String twoDates = Shop.lines(9, i -> "A," + Shop.day(i) + "," + Shop.day(i + 3) + ",1,5");

        assertThatThrownBy(() -> Shop.of("Id,Date,Thing,Qty,Price" + lines)).hasMessageContaining("\"Thing\"");
        assertThatThrownBy(() -> Shop.of("SKU,Placed,Sent,Qty,Price" + twoDates))
                .hasMessageContaining("\"Placed\" or \"Sent\"");
    }

    @Test
    void storesAreSummedWithANoticeOrKeptApart() {
        String sales = "sku,date,store,units,price,currency"
                + Shop.lines(4, i -> "A," + Shop.week(i / 2) + (i % 2 == 0 ? ",Cork,1,5,EUR" : ",York,2,5,GBP"));

        assertThat(Shop.of(sales).units("A")).containsExactly(3.0, 3.0);
        assertThat(Shop.of(sales).codes()).contains("stores_summed", "currencies_mixed");
        assertThat(Shop.of(SalesReader.builder().by(List.of("sku", "store")), sales, "")
                        .units("A/York"))
                .containsExactly(2.0, 2.0);
    }

    @Test
    void eventsBecomeControlsOnlyOnRequest() {
        String sales = "sku,week,units,price,Holiday,Weekend\nA,1,3,5,,0\nA,2,9,5,Easter,1\n";

        Shop shop = Shop.of(SalesReader.builder().findingControls(true), sales, "");

        assertThat(shop.history().controls()).containsExactly("Holiday");
        assertThat(shop.column("A", (series, row) -> series.control(row, 0))).containsExactly(0.0, 1.0);
        assertThat(Shop.of(sales).history().controls()).isEmpty();
    }
}

package dev.roime.formats.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.export.ExportOptions;
import org.junit.jupiter.api.Test;

/** WooCommerce and Square, whose only reorder rule is an alert. */
class AlertSystemsTest {
    private static final String SQUARE = """
            Token,Item Name,Variation Name,SKU,Description,Price,New Quantity Stall,Stock Alert Enabled Stall,Stock Alert Count Stall
            T1,Tee,Small,007,"Soft, warm",$20.00,4,,
            T2,Tee,Large,008,"Soft, warm",22.00,,Y,3
            T3,Gift,Regular,GIFT,,variable,,,
            T4,Mug,Regular,,,8.00,,,
            """;

    @Test
    void wooCommerceGetsNoStockColumnAndNoPriceForAParent() {
        Exporting export =
                Exporting.to("woocommerce", "sku,price,order_at,lot_size\n007,21,66.713,10\n-A,6,,\nTEE,20,,", """
                ID,Type,SKU,Name,In stock?,Stock,Sale price,Regular price
                1,variable,TEE,Tee,1,,,
                2,variation,007,Tee - S,1,5,,"19,90"
                3,simple,'-A,Cap,1,,4,5
                """);

        assertThat(export.lines("prices.csv")).containsExactly("SKU,Regular price", "007,21.00", "-A,6.00");
        assertThat(export.lines("undo-prices.csv")).endsWith("007,19.90", "-A,5.00");
        assertThat(export.lines("reorder-rules.csv")).containsExactly("SKU,Low stock amount", "007,66");
        assertThat(export.leftOut()).containsExactly("TEE no_key");
        assertThat(export.codes()).contains("price_overridden", "no_lot_size");
    }

    @Test
    void squareGetsItsOwnRowsBackWithAllOfAnItemsVariations() {
        Exporting export =
                Exporting.to("square", "sku,price,order_at,lot_size\n007,21,6.7,10\nGIFT,5,,\nMug,8,2,6", SQUARE);

        assertThat(export.lines("prices.csv"))
                .containsExactly(
                        SQUARE.lines().findFirst().orElseThrow(),
                        "T1,Tee,Small,007,\"Soft, warm\",21.00,,,",
                        "T2,Tee,Large,008,\"Soft, warm\",22.00,,Y,3");
        assertThat(export.lines("reorder-rules.csv"))
                .contains("T1,Tee,Small,007,\"Soft, warm\",21.00,,Y,6", "T4,Mug,Regular,,,8.00,,Y,2");
        assertThat(export.lines("undo-prices.csv")).contains("T1,Tee,Small,007,\"Soft, warm\",20.00,,,");
        assertThat(export.leftOut()).containsExactly("GIFT no_key");
    }

    @Test
    void squareWithSeveralLocationsSetsAlertsOnlyInTheChosenOne() {
        String products = "Token,Item Name,SKU,Price,Stock Alert Enabled A,Stock Alert Count A,Stock Alert Enabled B,"
                + "Stock Alert Count B,Price B\nT,Mug,M,8,Y,1,,,7";
        String plan = "sku,price,order_at,lot_size\nM,9,4,6";

        assertThat(Exporting.to("square", plan, products).fileNames()).doesNotContain("reorder-rules.csv");
        assertThat(Exporting.to("square", plan, products).codes()).contains("warehouse_unknown", "price_overridden");
        assertThat(Exporting.with(ExportOptions.to("square").warehouse("B"), plan, products)
                        .lines("reorder-rules.csv"))
                .endsWith("T,Mug,M,9.00,Y,1,Y,4,7");
    }
}

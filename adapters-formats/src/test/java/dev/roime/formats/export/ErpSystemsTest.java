package dev.roime.formats.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roime.application.export.ExportOptions;
import org.junit.jupiter.api.Test;

/** Odoo, ERPNext and Tryton. */
class ErpSystemsTest {
    private static final String PLAN = "sku,price,order_at,lot_size\nMUG,10.889,20.7,120\n0042,5,0,0.4\n";

    @Test
    void odooOrdersStrictlyBelowAMinimumUpToAMaximum() {
        Exporting export = Exporting.to("odoo", PLAN, """
                id,default_code,name,list_price,uom_id
                __export__.product_template_7_ab,MUG,Mug,10.0,Units
                __export__.product_template_8_cd,0042,Tea,4.5,kg
                """);

        assertThat(export.lines("prices.csv"))
                .containsExactly(
                        "id,list_price",
                        "__export__.product_template_7_ab,10.89",
                        "__export__.product_template_8_cd,5.00");
        assertThat(export.lines("reorder-rules.csv"))
                .containsExactly(
                        "product_id,location_id,product_min_qty,product_max_qty",
                        "MUG,WH/Stock,21,140",
                        "0042,WH/Stock,0.01,0.40");
    }

    @Test
    void odoosDatabaseIdWouldMakeANewProduct() {
        Exporting export = Exporting.to("odoo", PLAN, "ID,Internal Reference,Name,Sales Price\n7,MUG,Mug,10\n");

        assertThat(export.lines("prices.csv")).hasSize(1);
        assertThat(export.leftOut()).contains("MUG no_key");
    }

    @Test
    void rulesThatExistAreUpdatedInTheirOwnWarehouse() {
        String products = """
                id,default_code,name,list_price,orderpoint_ids/id,orderpoint_ids/location_id
                x.mug,MUG,Mug,10,x.far,FAR/Stock
                ,,,,x.near,WH/Stock
                x.tea,0042,Tea,5,x.tea_far,FAR/Stock
                """;
        Exporting export = Exporting.to("odoo", PLAN, products);

        assertThat(export.lines("reorder-rules-update.csv"))
                .containsExactly("id,product_min_qty,product_max_qty", "x.near,21,140");
        assertThat(export.lines("reorder-rules.csv")).hasSize(2).endsWith("0042,WH/Stock,1,1");
        assertThat(Exporting.to("odoo", PLAN, products.replace("orderpoint_ids/location_id", "other"))
                        .leftOut())
                .containsExactly("MUG several_keys");
    }

    @Test
    void erpNextOrdersAFixedQuantityAtOrBelowALevel() {
        Exporting export = Exporting.with(ExportOptions.to("erpnext").warehouse("Stores - AB"), PLAN, """
                ID,Item Code,UOM,Price List,Rate,Valid From
                a,MUG,Box,Standard Selling,10,01-02-2025
                b,MUG,Box,Standard Selling,9,15-12-2024
                c,MUG,Box,Standard Buying,4,01-03-2025
                d,0042,Nos,Standard Selling,5,01-02-2025
                """);

        assertThat(export.lines("prices.csv"))
                .containsExactly(
                        "Item Code,UOM,Price List,Rate,Valid From", "MUG,Box,Standard Selling,10.89,2025-03-31");
        assertThat(export.lines("undo-prices.csv")).endsWith("MUG,Box,Standard Selling,10.00,2025-04-01");
        assertThat(export.lines("reorder-rules.csv"))
                .endsWith("MUG,Stores - AB,20,120,Purchase", "0042,Stores - AB,0,1,Purchase");
        assertThat(export.codes()).containsExactlyInAnyOrder("rules_replaced", "coarse_rounding");
        assertThat(Exporting.to("erpnext", PLAN, "").codes()).contains("warehouse_unknown");
    }

    @Test
    void trytonNeverGetsACodeThatItWouldTakeForAnId() {
        Exporting export = Exporting.to("tryton", PLAN, "");

        assertThat(export.lines("prices.csv")).containsExactly("id,list_price", "MUG,10.89");
        assertThat(export.leftOut()).containsExactly("0042 no_key");
        assertThat(export.lines("reorder-rules.csv"))
                .containsExactly(
                        "product,type,warehouse_location,min_quantity,target_quantity",
                        "MUG,purchase,WH,21,140",
                        "0042,purchase,WH,1,1");
        assertThat(Exporting.to("tryton", PLAN, "Code,Name,List Price\n0042,Tea,4")
                        .lines("prices.csv"))
                .endsWith("Tea,5.00");
    }

    @Test
    void variantsWithOnePriceChangeTogetherOrNotAtAll() {
        String products = "Code,Name,List Price,Product Template/ID\nS,Tee,20,3\nL,Tee,20,3\n";

        assertThat(Exporting.to("tryton", "sku,price\nS,21\nL,21", products).lines("prices.csv"))
                .containsExactly("id,list_price", "3,21.00");
        assertThat(Exporting.to("tryton", "sku,price\nS,21\nL,22", products).leftOut())
                .containsExactly("S shared_price", "L shared_price");
        assertThat(Exporting.to("tryton", "sku,price\nS,21", products).leftOut())
                .containsExactly("S shared_price");
    }
}

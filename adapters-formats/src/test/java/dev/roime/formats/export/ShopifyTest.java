package dev.roime.formats.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ShopifyTest {
    private static final String PRODUCTS = """
            Handle,Title,Vendor,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Option3 Name,Option3 Value,Variant SKU,Variant Price,Variant Compare At Price,Image Src,Status
            tee,"=Tee, ""best""\",Acme,Size,S,Colour,Red,Cut,Slim,TEE-S,20.00,,a.png,draft
            tee,,,,M,,Red,,Wide,TEE-M,21.50,,,
            tee,,,,,,,,,,,,b.png,
            mug,Mug,Acme,Title,Default Title,,,,,'0042,8.00,10.00,,active
            cap,Cap,Acme,Size,S,,,,,CAP,5.00,,,active
            cap,,,,M,,,,,CAP,5.00,,,
            hat,Hat,Acme,Size,S,,,,,,9.00,,,archived
            odd,Odd,Acme,Size,S,,,,,ODD,9.00,,,
            """;

    @Test
    void aChangedProductIsWrittenWithEveryVariantOptionAndItsStatus() {
        Exporting export = Exporting.to("shopify", "sku,price,order_at,lot_size\nTEE-M,22.889,3.2,10", PRODUCTS);

        assertThat(export.lines("prices.csv"))
                .containsExactly(
                        "Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Option3 Name,Option3 Value,Variant Price,Status",
                        "tee,\"=Tee, \"\"best\"\"\",Size,S,Colour,Red,Cut,Slim,20.00,draft",
                        "tee,\"=Tee, \"\"best\"\"\",Size,M,Colour,Red,Cut,Wide,22.89,draft");
        assertThat(export.lines("undo-prices.csv")).hasSize(3).last().asString().endsWith("Wide,21.50,draft");
        assertThat(export.fileNames()).contains("order-sheet.csv").doesNotContain("reorder-rules.csv");
        assertThat(export.codes()).contains("no_lot_size", "not_for_spreadsheets");
    }

    @Test
    void findsAVariantByItsSkuWithoutTheApostropheOrByItsLineItemName() {
        Exporting export = Exporting.to("shopify", "sku,price\n0042,9\nHat - S,10\nCAP,6\nODD,10", PRODUCTS);

        assertThat(export.lines("prices.csv"))
                .containsExactly(
                        "Handle,Title,Option1 Name,Option1 Value,Variant Price,Status",
                        "mug,Mug,Title,Default Title,9.00,active",
                        "hat,Hat,Size,S,10.00,archived");
        assertThat(export.leftOut()).containsExactly("CAP several_keys", "ODD no_key");
        assertThat(export.codes()).contains("price_overridden");
    }

    @Test
    void answersTheNewerHeadingsInKindAndNeedsTheStatus() {
        String products = "Title,URL handle,Status,SKU,Option1 name,Option1 value,Price\nMug,mug,draft,M,Size,S,8";

        assertThat(Exporting.to("shopify", "sku,price\nM,9", products).lines("prices.csv"))
                .containsExactly(
                        "URL handle,Title,Option1 name,Option1 value,Price,Status", "mug,Mug,Size,S,9.00,draft");
        assertThatThrownBy(() -> Exporting.to("shopify", "sku,price\nM,9", products.replace("Status", "Published")))
                .hasMessageContaining("drafts");
    }
}

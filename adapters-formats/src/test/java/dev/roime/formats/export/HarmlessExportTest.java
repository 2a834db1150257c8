package dev.roime.formats.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.application.export.ExportOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that hold for every system. */
class HarmlessExportTest {
    private static final String PRODUCTS = "sku,name,price\nMUG,Mug,10\n0042,Cup,4.5\nTEA,Tea,3.1234\n";

    @Test
    void onlyDecidedRowsWithAnotherPriceChange() {
        Exporting export = Exporting.to("plain", """
                sku,status,action,price,current_price,order_at,lot_size,supplier,unit_cost
                MUG,optimal,raise,10.889,10,66.713,212.56,Zeta,4
                0042,unprofitable,keep,4.4,4.4,20.99999999999,12,acme,
                TEA,optimal,stop,2,3,5,5,,
                OLD,unprofitable,,2,3,5,5,,
                BAD,invalid,,n/a,,,,,
                """, PRODUCTS);

        assertThat(export.lines("prices.csv")).containsExactly("sku,name,price,previous_price", "MUG,Mug,10.89,10.00");
        assertThat(export.lines("undo-prices.csv")).endsWith("MUG,Mug,10.00,10.89");
        assertThat(export.lines("reorder-rules.csv"))
                .containsExactly(
                        "supplier,sku,name,order_at,lot_size,lot_cost,order_now",
                        "acme,0042,Cup,21,12,,",
                        "Zeta,MUG,Mug,66,213,852.00,");
        assertThat(export.codes()).containsOnly("undecided");
        assertThat(export.leftOut()).isEmpty();
    }

    @Test
    void aBuyerTurnsAPriceDownWithKeepButMayStillTypeOneInAKeptRow() {
        Exporting export = Exporting.to(
                "woocommerce",
                "sku,action,price,current_price,price_change\nNO,keep,11,10,0.1\nYES,keep,11,10,0\n",
                "");

        assertThat(export.lines("prices.csv")).containsExactly("SKU,Regular price", "YES,11.00");
    }

    @Test
    void theUndoFileHasTheSystemsOwnPriceWithAllItsDecimals() {
        Exporting export = Exporting.to("woocommerce", "sku,price,current_price\nTEA,3.3,3\n", PRODUCTS);

        assertThat(export.lines("undo-prices.csv")).endsWith("TEA,3.1234");
        assertThat(export.codes()).containsExactly("price_outdated");
    }

    @Test
    void withoutTodaysPriceThereIsNoUndoAndItIsSaid() {
        Exporting export = Exporting.to("woocommerce", "sku,price\nTEA,3.3\n", "");

        assertThat(export.lines("undo-prices.csv")).hasSize(1);
        assertThat(export.codes()).containsExactly("no_undo");
    }

    @Test
    void aNumberThatGainedADecimalPlaceFindsItsProduct() {
        assertThat(Exporting.to("plain", "sku,price\n42.0,5\n", PRODUCTS).lines("prices.csv"))
                .endsWith("0042,Cup,5.00,4.50");
    }

    @Test
    void anItemWithNoKeyOrTwoIsNamedAndLeftOut() {
        Exporting export = Exporting.to(
                "plain", "sku,price\nMUG,11\nMUG,12\nTEA,3\nNEW,5\n,5\n42,5\n", PRODUCTS + "TEA,Other tea,3\n");

        assertThat(export.leftOut())
                .containsExactly("MUG several_keys", "MUG several_keys", "TEA several_keys", "NEW no_key", " no_key");
        assertThat(export.lines("README.txt")).anyMatch(line -> line.contains("\"NEW\": No product"));
        // A spreadsheet has dropped the zeros.
        assertThat(export.lines("prices.csv")).endsWith("0042,Cup,5.00,4.50").hasSize(2);
        assertThat(export.codes()).contains("loose_match");
    }

    @Test
    void twoObjectivesNeedAChoice() {
        String plan = "sku,objective,price\nMUG,roime,12\nMUG,profit,11\n";

        assertThatThrownBy(() -> Exporting.to("plain", plan, ""))
                .isInstanceOfSatisfying(
                        RoimeException.class,
                        refusal -> assertThat(refusal.notice().orElseThrow().remedy())
                                .containsKey("objective"));
        assertThatThrownBy(() -> Exporting.with(ExportOptions.to("plain").objective("hurdle"), plan, ""))
                .hasMessageContaining("roime, profit");
        assertThat(Exporting.with(ExportOptions.to("plain").objective("profit"), plan, "")
                        .lines("prices.csv"))
                .endsWith("MUG,,11.00,");
    }

    @Test
    void twoStoresNeedAChoiceWhoseRowsAreThenTheProducts() {
        String plan = "sku,location,price\nMUG/Leeds,Leeds,12\nMUG/York,York,11\n";
        ExportOptions.Builder york = ExportOptions.to("plain").location("york");

        assertThatThrownBy(() -> Exporting.to("plain", plan, "")).hasMessageContaining("Leeds, York");
        assertThat(Exporting.with(york, plan, "").lines("prices.csv")).endsWith("MUG,,11.00,");
        assertThat(Exporting.with(york, plan, "sku,store,price\nMUG,Leeds,9\nMUG,York,10")
                        .lines("prices.csv"))
                .endsWith("MUG,,11.00,10.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sku,price,current_price,price_change\nMUG,110,10,0.1",
                "sku,price,current_price\nMUG,4.9,10",
                "sku,price,lot_size,cycle_time,profit_rate,expense_rate\nMUG,110,100,2,150,400"
            })
    void aPriceEditedByMoreThanHalfNeedsConfirming(String plan) {
        assertThatThrownBy(() -> Exporting.to("plain", plan, ""))
                .hasMessageContaining("more than half: \"MUG\" from 1");
        assertThat(Exporting.with(ExportOptions.to("plain").allowLargeChanges(true), plan, "")
                        .lines("prices.csv"))
                .hasSize(2);
    }

    @Test
    void aLargeChangeThatWasPlannedIsOnlyPointedOut() {
        String plan = "sku,price,lot_size,cycle_time,profit_rate,expense_rate\nMUG,22,100,2,700,400";

        assertThat(Exporting.to("plain", plan, PRODUCTS).codes()).containsExactly("large_change");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12x", "0", "-3", "#REF!"})
    void aPriceThatCannotBeMeantRefusesTheFile(String price) {
        assertThatThrownBy(() -> Exporting.to("plain", "sku,price\nTEA,3\nMUG," + price, ""))
                .hasMessageStartingWith("plan, Line 3: price is");
    }

    @ParameterizedTest
    @CsvSource({"JPY,1235", "eur,1234.57", "KWD,1234.568"})
    void pricesHaveTheCurrencysDecimals(String currency, String price) {
        assertThat(Exporting.with(ExportOptions.to("woocommerce").currency(currency), "sku,price\nA,1234.5678", "")
                        .lines("prices.csv"))
                .endsWith("A," + price);
    }

    @Test
    void aPriceThatRoundsToNothingIsNeverWritten() {
        assertThat(Exporting.to("woocommerce", "sku,price\nA,0.004", "").leftOut())
                .containsExactly("A coarse_rounding");
    }

    @Test
    void importersGetTextExactlyAndPeopleGetItGuarded() {
        String plan = "sku,price,order_at,lot_size,name\n'=A1,2,1,5,'@Cup\n\" a,\"\"b\",2,1,5,\n";
        Exporting export = Exporting.to("woocommerce", plan, "");

        assertThat(export.lines("prices.csv")).endsWith("=A1,2.00", "\" a,\"\"b\",2.00");
        assertThat(export.codes()).contains("not_for_spreadsheets");
        assertThat(export.lines("order-sheet.csv")).contains(",'=A1,'@Cup,1,5,,");
        assertThat(Exporting.to("plain", plan, "").lines("prices.csv")).contains("'=A1,'@Cup,2.00,");
    }

    @Test
    void anUnknownSystemOrAMissingProductExportIsRefused() {
        assertThatThrownBy(() -> Exporting.to("sap", "sku,price\nA,2", "")).hasMessageContaining("erpnext, tryton");
        for (String system : List.of("shopify", "square", "odoo")) {
            assertThatThrownBy(() -> Exporting.to(system, "sku,price\nA,2", "")).hasMessageContaining("product export");
            assertThatThrownBy(() -> Exporting.to(system, "sku,price\nA,2", PRODUCTS))
                    .hasMessageContaining("has no column");
        }
    }
}

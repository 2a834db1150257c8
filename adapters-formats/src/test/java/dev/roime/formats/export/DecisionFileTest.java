package dev.roime.formats.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.export.Decision;
import dev.roime.application.export.ProductTable;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class DecisionFileTest {
    @Test
    void readsAPlanAsAEuropeanSpreadsheetSavesIt() {
        Exporting export = Exporting.to(
                "tryton", "\uFEFFsku;status;price;order_at;lot_size;My notes\nMUG;optimal;10,9 €;20,7;1.200;ok\n", "");

        assertThat(export.lines("prices.csv")).endsWith("MUG,10.90");
        assertThat(export.lines("reorder-rules.csv")).endsWith("MUG,purchase,WH,21,1220");
    }

    @Test
    void joinsAWorkbooksPricesAndRulesAndPassesOverItsOtherSheets() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            sheet(book, "Summary", "objective,profit_rate", "profit,12");
            sheet(book, "Prices", "sku,action,price", "MUG,raise,11", "CAP,lower,4");
            sheet(book, "Rules", "sku,order_at,lot_size", "TEA,1,2", "MUG,3,4");
            sheet(book, "Legend", "sku,The item", "price,What to charge");
        }

        try (InputFile file = InputFile.spool(new ByteArrayInputStream(bytes.toByteArray()), "advice")) {
            assertThat(DecisionFile.read(file, ReadOptions.standard()))
                    .map(row -> row.sku() + " " + row.get(Decision.Amount.PRICE).orElse(0) + " "
                            + row.get(Decision.Amount.LOT_SIZE).orElse(0))
                    .containsExactly("MUG 11.0 4.0", "CAP 4.0 0.0", "TEA 0.0 2.0");
        }
    }

    @Test
    void refusesAFileWithoutDecisions() {
        assertThatThrownBy(() -> Exporting.to("plain", "sku,unit_cost,current_price\nA,1,2", ""))
                .hasMessageContaining("holds no decisions");
    }

    @Test
    void decisionsAndProductsSurviveBeingWrittenAndRead() {
        List<Decision> decisions = List.of(Decision.builder()
                .set(Decision.Text.SKU, "'=a,\"b\"\n ")
                .set(Decision.Text.NAME, "Total")
                .set(Decision.Amount.PRICE, 1.234)
                .set(Decision.Amount.LOT_SIZE, 1e21)
                .build());
        ProductTable products = new ProductTable(
                List.of("SKU", "Price", "Note"),
                List.of(List.of("'=a", "1.230", " x;y "), List.of("0042", "variable", "")));

        try (InputFile one = Exporting.file(DecisionFile.csv(decisions));
                InputFile other = Exporting.file(ProductExport.csv(products))) {
            assertThat(DecisionFile.read(one, ReadOptions.standard())).isEqualTo(decisions);
            assertThat(ProductExport.read(other, ReadOptions.standard())).isEqualTo(products);
        }
    }

    private static void sheet(Workbook book, String name, String... rows) {
        Worksheet sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}

package dev.roime.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.RoimeException;
import dev.roime.application.plan.PlannedItem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputXlsxTest {
    @TempDir
    Path folder;

    @Test
    void hasTypedCellsFormatsAndTotals() throws IOException {
        List<PlannedItem> items = new ArrayList<>(Collections.nCopies(1500, Samples.optimal("007")));
        items.add(Samples.optimal("=1+1"));
        Report plan = PlanReport.forFields(Set.of()).whole(items, Samples.summary(Samples.totals("roime")), List.of());

        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(Samples.bytes(OutputFormat.XLSX, plan)), new ReadingOptions(true, false))) {
            assertThat(book.getSheets().map(Sheet::getName)).containsExactly("Results", "Totals", "Summary");
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows).hasSize(1502);
            assertThat(rows.get(1).getCell(0).asString()).isEqualTo("007");
            Row last = rows.get(1501);
            assertThat(last.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(last.getCell(0).asString()).isEqualTo("=1+1");
            assertThat(last.getCell(7).asNumber().doubleValue()).isEqualTo(0.1 + 0.2);
            assertThat(last.getCell(3).getDataFormatString()).isEqualTo("#,##0.00");
            assertThat(last.getCell(11).getDataFormatString()).isEqualTo("0.00%");
            assertThat(book.getSheet(1).orElseThrow().read().get(1).getCell(2).asNumber())
                    .isEqualByComparingTo("50");
        }
    }

    @Test
    void freezesTheHeaderAndKeepsAwkwardText() throws IOException {
        Path file = Files.write(
                folder.resolve("a.xlsx"),
                Samples.bytes(OutputFormat.XLSX, Samples.texts("a\u0001b", "_x0041_", " a ")));

        assertThat(part(file, "xl/worksheets/sheet1.xml")).contains("state=\"frozen\"", "a_x0001_b", "_x005F_x0041_");
        assertThat(part(file, "xl/sharedStrings.xml")).contains("<t xml:space=\"preserve\"> a </t>");
    }

    @Test
    void refusesTextTooLongForACell() {
        assertThat(Samples.bytes(OutputFormat.XLSX, Samples.texts("x".repeat(32_767))))
                .isNotEmpty();
        assertThatThrownBy(() -> Samples.bytes(OutputFormat.XLSX, Samples.texts("x".repeat(32_768))))
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining("32,767 characters");
    }

    @Test
    void refusesMoreRowsThanASheetHolds() {
        RowWriter<String> writer =
                OutputFormat.XLSX.writer(List.of(Column.text("sku", text -> text)), OutputStream.nullOutputStream());

        assertThatThrownBy(
                        () -> writer.format(Collections.nCopies(1_048_576, "a")).write())
                .isInstanceOf(RoimeException.class)
                .hasMessageContaining("1,048,576 rows");
    }

    private static String part(Path workbook, String name) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}

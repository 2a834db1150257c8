package dev.roime.formats.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.roime.application.catalog.ItemField;
import dev.roime.formats.input.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final int EXTRA = 7;
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    @Test
    void theExampleWorkbookHoldsTheExampleCatalogue() throws IOException {
        Reading workbook = Reading.of(Files.readAllBytes(Path.of("../examples/catalog.xlsx")));

        assertThat(workbook.items())
                .hasSize(8)
                .isEqualTo(Reading.of(Files.readAllBytes(Path.of("../examples/catalog.csv")))
                        .items());
        assertThat(workbook.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"42,0000,0042", "12.5,0.00,12.50", "12.5,General,12.5", "4006381333931,0,4006381333931"})
    void aNumericSkuIsWhatTheCellShows(double value, String format, String sku) throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = items(book, "Items", "");
            sheet.value(1, 0, value);
            sheet.style(1, 0).format(format).set();
        });

        assertThat(Reading.of(bytes).skus()).containsExactly(sku);
    }

    @Test
    void textIsExact() throws IOException {
        assertThat(Reading.of(workbook(book -> items(book, "Items", " '=1_x000D__x005F_x0041_")))
                        .skus())
                .containsExactly(" '=1\r_x0041_");
    }

    @Test
    void aTypedNumberIsNeverAmbiguousAndAPercentageIsNotDividedTwice() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = items(book, "Items", "A");
            sheet.value(1, 1, 2.016);
            sheet.value(0, EXTRA, "Min margin (%)");
            sheet.value(1, EXTRA, 0.25);
            sheet.style(1, EXTRA).format("0%").set();
        });

        Reading reading = Reading.of(ReadOptions.builder().decimal("comma"), bytes);

        assertThat(reading.numbers(ItemField.UNIT_COST)).containsExactly(2.016);
        assertThat(reading.numbers(ItemField.MIN_MARGIN)).containsExactly(0.25);
    }

    @Test
    void aNumberThatBecameADateOrAFormulaWithoutAResultIsInvalid() throws IOException {
        byte[] date = workbook(book -> {
            Worksheet sheet = items(book, "Items", "A");
            sheet.value(1, 1, 45_778);
            sheet.style(1, 1).format("d-mmm").set();
        });
        byte[] formula = workbook(book -> {
            Worksheet sheet = items(book, "Items", "A");
            sheet.value(0, EXTRA, "max_stock");
            sheet.formula(1, EXTRA, "B2*5");
        });

        assertThat(Reading.of(date).problems()).singleElement(STRING).startsWith("Row 2: unit_cost is \"2025-05-01\"");
        assertThat(Reading.of(formula).problems()).singleElement(STRING).startsWith("Row 2: max_stock is \"=B2*5\"");
    }

    @Test
    void aHeadingMergedWithTheRowOfUnitsIsNoItemAndAHiddenColumnIsNamed() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Items");
            String[] headings = (Reading.HEADER + ",min_margin").split(",", -1);
            String[] cells = (Reading.ROW + ",25").split(",", -1);
            for (int column = 0; column < headings.length; column++) {
                sheet.value(0, column, headings[column]);
                sheet.value(2, column, cells[column]);
            }
            sheet.range(0, 0, 1, 0).merge();
            sheet.value(1, EXTRA, "%");
            sheet.hideColumn(EXTRA);
        });

        assertThat(Reading.of(bytes).numbers(ItemField.MIN_MARGIN)).containsExactly(0.25);
        assertThat(Reading.of(bytes).notices()).singleElement(STRING).contains("\"min_margin\" is hidden");
    }

    @Test
    void readsTheFirstSheetWithATableUnlessToldOtherwise() throws IOException {
        byte[] bytes = workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "Item");
            items(book, "Spring", "A");
            items(book, "Autumn", "B");
        });

        assertThat(Reading.of(bytes).skus()).containsExactly("A");
        assertThat(Reading.of(bytes).notices())
                .singleElement(STRING)
                .contains("\"Spring\" was read", "\"Autumn\"", "sheet=Autumn");
        assertThat(Reading.of(ReadOptions.builder().sheet("autumn"), bytes).skus())
                .containsExactly("B");
        assertThat(Reading.of(ReadOptions.builder().sheet("3"), bytes).skus()).containsExactly("B");
        assertThatThrownBy(() -> Reading.of(ReadOptions.builder().sheet("Winter"), bytes))
                .hasMessageContaining("Its sheets are \"Notes\", \"Spring\", \"Autumn\"");
    }

    @Test
    void refusesADamagedOrOldWorkbook() throws IOException {
        byte[] bytes = workbook(book -> items(book, "Items", "A"));
        byte[] old = "\320\317\21\340 and so on".getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> Reading.of(Arrays.copyOf(bytes, 900))).hasMessageContaining("is damaged");
        assertThatThrownBy(() -> Reading.of(withSheet(bytes, "<worksheet><sheetData><row><c")))
                .hasMessageContaining("is damaged");
        assertThatThrownBy(() -> Reading.of(old)).hasMessageContaining("Save it as .xlsx");
    }

    @Test
    void refusesWhatWouldUnpackBeyondTheLimits() throws IOException {
        byte[] bytes = workbook(book -> items(book, "Items", "A"));
        byte[] endlessRow = withSheet(bytes, "<worksheet><sheetData><row>" + "<c/>".repeat(1_200_000));

        assertThatThrownBy(() -> Reading.of(endlessRow)).hasMessageContaining("limit of 4 MB");
        assertThatThrownBy(() -> Reading.of(claiming(endlessRow, Integer.MAX_VALUE)))
                .hasMessageContaining("limit of 2 GB");
        assertThatThrownBy(() -> Reading.of(claiming(endlessRow, 100))).hasMessageContaining("is damaged");
    }

    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            content.accept(book);
        }
        return bytes.toByteArray();
    }

    private static Worksheet items(Workbook book, String name, String sku) {
        Worksheet sheet = book.newWorksheet(name);
        String[] headings = Reading.HEADER.split(",", -1);
        String[] cells = Reading.ROW.split(",", -1);
        for (int column = 0; column < headings.length; column++) {
            sheet.value(0, column, headings[column]);
        }
        for (int column = 1; column < cells.length; column++) {
            sheet.value(1, column, Double.parseDouble(cells[column]));
        }
        sheet.value(1, 0, sku);
        return sheet;
    }

    private byte[] withSheet(byte[] workbook, String xml) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(
                        Files.write(folder.resolve("book.xlsx"), workbook).toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(
                        part.getName().equals(SHEET)
                                ? xml.getBytes(StandardCharsets.UTF_8)
                                : in.getInputStream(part).readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    /** Changes the sheet's size in the archive's directory, where it stands 22 bytes before the name. */
    private static byte[] claiming(byte[] workbook, int size) {
        int name = new String(workbook, StandardCharsets.ISO_8859_1).lastIndexOf(SHEET);
        return ByteBuffer.wrap(workbook.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(name - 22, size)
                .array();
    }
}
